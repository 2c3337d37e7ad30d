import type { Game } from "../../../engine/game.ts";
import type { LogEntry } from "../../../engine/state.ts";
import type { Store } from "../../saves/store.ts";

/** A line's id, and the group that it is stored in. */
export type LineKey = [group: string, id: string];

/** The label and the id of the line that waits. A text that no script line shows goes by its words. */
export function keyOfLine({ frame, program }: Game, entry: LogEntry): LineKey {
  const id = frame && program.label(frame.label).lines[frame.line]?.[0];
  return id ? [frame.label, id] : keyOfText(entry);
}

export function keyOfText({ who, text }: LogEntry): LineKey {
  let hash = 0;
  for (const letter of `${who} ${text}`) hash = (Math.imul(hash, 31) + letter.codePointAt(0)!) >>> 0;
  return [`#${hash % 16}`, hash.toString(36)];
}

/**
 * What was read in any playthrough. Each label has a key of its own beside the profile, so that a line costs no more
 * in the hundredth hour than in the first, and tabs add to each other.
 */
export class ReadLines {
  /** The groups that storage has refused. That is no reason to alarm the player, so `Store.put` is not used. */
  readonly #unstored = new Map<string, string>();

  constructor(readonly store: Store) {}

  has([group, id]: LineKey): boolean {
    return this.#idsOf(group).includes(` ${id} `);
  }

  add([group, id]: LineKey): void {
    if (this.has([group, id])) return;
    const ids = `${this.#idsOf(group)}${id} `;
    try {
      this.store.storage().setItem(`${this.store.prefix}read:${group}`, ids);
      this.#unstored.delete(group);
    } catch {
      this.#unstored.set(group, ids);
    }
  }

  #idsOf(group: string): string {
    return this.#unstored.get(group) ?? this.store.stored(`read:${group}`) ?? " ";
  }
}
