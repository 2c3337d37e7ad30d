/** The autosave, which the first line needs. What reads saves is in the lazy chunk. */
import type { Save } from "../../format/save.ts";
import type { Store } from "./store.ts";

/** What a playthrough adds to each of its saves. */
export interface Marks extends Pick<Save, "name" | "picture"> {
  /** Tells one playthrough from another. */
  run?: number;
  /** The label at which its page starts the game, unless that is the game's own start. */
  start?: string;
}

export interface StoredSave extends Save, Marks {
  /** On an autosave that the player stepped back from and did not return to: how much play time they undid. */
  undone?: number;
}

/** A slot is named `auto-N`, `slot-N` or `quick`. An empty one has neither a save nor a fault. */
export interface Slot {
  id: string;
  save?: StoredSave;
  fault?: "damaged" | "newer";
}

/** The slots of one game. Each playthrough autosaves to a slot of its own, so starting one destroys nothing. */
export class Saves {
  /** The slot that the running game autosaves to. */
  home?: string;
  marks: Marks = {};
  /** Set when another tab has written to `home`, and this one has moved on to a new slot. */
  moved = false;
  /** What storage held in `home` when this tab last looked. */
  #seen: string | null = null;

  constructor(readonly store: Store, readonly start?: string) {}

  /** Sends the autosaves from now on to a slot, or else to a new one. */
  adopt(home: string | undefined, marks: Marks): void {
    this.home = home;
    this.marks = { ...marks, start: this.start };
    this.#seen = home ? this.store.stored(home) : null;
  }

  /** Whether no other tab has written to `home`. */
  get isUntouched(): boolean {
    const stored = this.home && this.store.stored(this.home);
    return !stored || stored === this.#seen;
  }

  /** Returns whether the save is now in storage. */
  autosave(save: Save): boolean {
    const { store } = this;
    if (!this.isUntouched) {
      this.moved = true;
      store.memory.delete(this.home!);
      this.home = undefined;
    }
    const text = JSON.stringify({ ...save, ...this.marks });
    const written = store.put(this.home ??= store.freeName("auto")!, text);
    if (written) this.#seen = text;
    return written;
  }
}
