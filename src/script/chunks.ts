import {
  type Chunk,
  chunkKey,
  fingerprintOf,
  FINGERPRINTS_KEY,
  INDEX_KEY,
  type LabelIndex,
} from "../format/program.ts";
import type { CompiledLabel } from "./compile/label.ts";
import { markRepeats } from "./repeats.ts";

/** About how much JSON a chunk holds. It compresses to a third, and lasts a player for many minutes. */
const CHUNK_BYTES = 48_000;

/** A hub that leads everywhere must not make the player fetch the whole story. */
const MAX_PREFETCHED_CHUNKS = 6;

/** Splits the labels, which come in the order in which a player can meet them, into resources. */
export function splitIntoChunks(ordered: CompiledLabel[]): Map<string, unknown> {
  markRepeats(ordered.map(({ label }) => label));
  const groups: CompiledLabel[][] = [[]];
  const chunkOf = new Map<string, number>();
  let bytes = 0;
  for (const compiled of ordered) {
    if (bytes > CHUNK_BYTES) {
      groups.push([]);
      bytes = 0;
    }
    bytes += JSON.stringify(compiled.label.lines).length;
    groups.at(-1)!.push(compiled);
    chunkOf.set(compiled.label.name, groups.length - 1);
  }
  const elsewhere = (names: Iterable<string>, here: number): LabelIndex =>
    [...names].map((name): LabelIndex[0] => [name, chunkOf.get(name)!]).filter(([, chunk]) => chunk !== here);
  const resources = new Map<string, unknown>();
  groups.forEach((group, here) => {
    const labels = group.map(({ label, exits }) => {
      const next = new Set(elsewhere(exits.labels, here).map(([, chunk]) => chunk));
      return { ...label, next: [...next].slice(0, MAX_PREFETCHED_CHUNKS) };
    });
    const links = elsewhere(new Set(group.flatMap(({ exits }) => [...exits.labels])), here);
    resources.set(chunkKey(here), { labels, links } satisfies Chunk);
  });
  if (groups.length > 1) {
    resources.set(INDEX_KEY, [...chunkOf] satisfies LabelIndex);
    resources.set(FINGERPRINTS_KEY, ordered.map(({ label }) => fingerprintOf(label)));
  }
  return resources;
}
