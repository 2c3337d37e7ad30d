/** Finds today's labels by name and by content. */
import { type Fingerprint, fingerprintOf, FINGERPRINTS_KEY } from "../../../format/fingerprint.ts";
import { type Chunk, chunkKey, type Label, type Line } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import { own } from "../../values/records.ts";

/** The names of the labels that hold each hash, by the resource that lists them. */
const indices = new WeakMap<object, Map<string, string[]>>();

/** The label of this name, or the one that the config gives as its new name. */
export function labelNamed(game: Game, name: string): Label | undefined {
  const { renamedLabels } = game.story.config.common.saves;
  return game.program.search(name) ?? game.program.search(own(renamedLabels, name) ?? name);
}

/** The names of the labels that have a line with this hash. It loads none of them. */
export function labelsHolding(game: Game, hash: string): string[] {
  const isSplit = game.resources.exists(FINGERPRINTS_KEY);
  const resource = game.resource<Fingerprint[] | Chunk>(isSplit ? FINGERPRINTS_KEY : chunkKey(0));
  if (!indices.has(resource)) {
    indices.set(resource, indexByHash(Array.isArray(resource) ? resource : resource.labels.map(fingerprintOf)));
  }
  return indices.get(resource)!.get(hash) ?? [];
}

function indexByHash(fingerprints: Fingerprint[]): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const [name, hashes] of fingerprints) {
    for (const hash of hashes.split(" ")) {
      const names = index.get(hash);
      if (!names) index.set(hash, [name]);
      else if (names.at(-1) !== name) names.push(name);
    }
  }
  return index;
}

/** Whether a line names a label among its arguments, at any depth. */
export function mentions([, , , ...args]: Line, label: string): boolean {
  return (args as unknown[]).flat(Infinity).includes(label);
}
