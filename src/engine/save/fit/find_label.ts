/** Finds a place in other labels than its own, after a label was renamed or lines were moved. */
import { type Chunk, chunkKey, hashOf, type Label, type Line } from "../../../format/program.ts";
import { type Fingerprint, fingerprintOf, FINGERPRINTS_KEY } from "../../../format/fingerprint.ts";
import type { SavedLine } from "../../../format/save.ts";
import type { Game } from "../../game.ts";
import { own } from "../../values/records.ts";
import { isUnique, trace } from "./trace.ts";

function fingerprints(game: Game): Fingerprint[] {
  if (game.resources.exists(FINGERPRINTS_KEY)) return game.resource(FINGERPRINTS_KEY);
  return game.resource<Chunk>(chunkKey(0)).labels.map(fingerprintOf);
}

/** The labels that have a line with this content. */
export function labelsHolding(game: Game, id: string): Label[] {
  const holders = fingerprints(game).filter(([, , hashes]) => hashes.includes(hashOf(id)));
  return holders.map(([name]) => game.program.label(name));
}

/** Whether a line names a label among its arguments, at any depth. */
export function mentions([, , , ...args]: Line, label: string): boolean {
  return (args as unknown[]).flat(Infinity).includes(label);
}

/** The label of this name, or the one that the config gives as its new name. */
export function labelNamed(game: Game, name: string): Label | undefined {
  return game.program.search(name) ?? game.program.search(own(game.config.common.saves.renamedLabels, name) ?? name);
}

/** The label that has the most of these lines, if any has one. */
function holderOfMost(game: Game, ids: string[], among: Fingerprint[]): Label | undefined {
  let [best, most] = ["", 0];
  for (const [name, , hashes] of among) {
    const count = ids.filter((id) => id && hashes.includes(hashOf(id))).length;
    if (count > most) [best, most] = [name, count];
  }
  return most > 0 ? game.program.label(best) : undefined;
}

/** What a label that is gone is called now: it has the same lines, or most of those that no other label had. */
export function findRenamed(game: Game, place: SavedLine, oldNames: Set<string>): Label | undefined {
  const candidates = fingerprints(game).filter(([name]) => !oldNames.has(name));
  const same = candidates.find(([, revision]) => revision === place.revision);
  if (same) return game.program.label(same[0]);
  const remembered = [place.line, ...place.before, ...place.after];
  return holderOfMost(game, remembered.filter((id) => isUnique(place, id)), candidates);
}

/** The label to which the place's line has moved. One that the story had twice must have come with a neighbour. */
export function findMoved(game: Game, place: SavedLine, from: Label | undefined): Label | undefined {
  if (!place.line) return undefined;
  const holders = fingerprints(game).filter(([name, , hashes]) =>
    name !== from?.name && hashes.includes(hashOf(place.line))
  );
  const near = [place.line, ...place.before.slice(0, 2), ...place.after.slice(0, 2)];
  const label = holderOfMost(game, near.filter((id) => isUnique(place, id)), holders);
  return label && trace(label, place) >= 0 ? label : undefined;
}

/** How many labels `isJumpedTo` looks through, since each may have to be fetched. */
const MAX_LABELS_SEARCHED = 30;

/** Whether a chain of jumps leads to a label from one of these, or the story starts there. */
export function isJumpedTo(game: Game, { name }: Label, from: Label[]): boolean {
  if (name === "main") return true;
  const reached = new Set(from);
  for (const { lines } of reached) {
    for (const [, , keyword, target] of lines) {
      if (keyword !== "jump" || typeof target !== "string") continue;
      if (target === name) return true;
      const next = reached.size < MAX_LABELS_SEARCHED && game.program.search(target);
      if (next) reached.add(next);
    }
  }
  return false;
}
