import { type Chunk, chunkKey, INDEX_KEY, type Label, type LabelIndex } from "../../format/program.ts";
import { type Fingerprint, fingerprintOf, FINGERPRINTS_KEY } from "../../format/fingerprint.ts";
import type { StartingValues } from "../../format/starting_values.ts";
import type { CompiledLabel } from "./compile/label.ts";
import { Repeats } from "./repeats.ts";

/** About how much JSON a chunk holds. It compresses to a third, and lasts a player for many minutes. */
const CHUNK_BYTES = 48_000;

/** A hub that leads everywhere must not make the player fetch the whole story. */
const MAX_PREFETCHED_CHUNKS = 6;

interface Measures {
  /** Tells one compiled label from every other. */
  serial: number;
  bytes: number;
  fingerprint: Fingerprint;
}

/** Splits a story into resources. A chunk that is as it was in the last split is the same object again. */
export class Chunker {
  readonly #repeats = new Repeats();
  readonly #measures = new WeakMap<Label, Measures>();
  #measured = 0;
  #chunks = new Map<string, Chunk>();

  /** The labels come in the order in which a player can meet them. */
  split(ordered: CompiledLabel[], start?: StartingValues): Map<string, unknown> {
    this.#repeats.update(ordered.map(({ label }) => label));
    const groups: CompiledLabel[][] = [[]];
    const chunkOf = new Map<string, number>();
    let bytes = 0;
    for (const compiled of ordered) {
      if (bytes > CHUNK_BYTES) {
        groups.push([]);
        bytes = 0;
      }
      bytes += this.#measure(compiled.label).bytes;
      groups.at(-1)!.push(compiled);
      chunkOf.set(compiled.label.name, groups.length - 1);
    }
    this.#chunks = new Map(groups.map((group, here) => this.#chunk(group, here, chunkOf, here ? undefined : start)));
    const resources = new Map<string, unknown>([...this.#chunks.values()].map((chunk, at) => [chunkKey(at), chunk]));
    if (groups.length > 1) {
      resources.set(INDEX_KEY, [...chunkOf] satisfies LabelIndex);
      resources.set(FINGERPRINTS_KEY, ordered.map(({ label }) => this.#measure(label).fingerprint));
    }
    return resources;
  }

  #chunk(
    group: CompiledLabel[],
    here: number,
    chunkOf: Map<string, number>,
    start?: StartingValues,
  ): [signature: string, Chunk] {
    const elsewhere = (names: Iterable<string>): LabelIndex =>
      [...names].map((name): LabelIndex[0] => [name, chunkOf.get(name)!]).filter(([, chunk]) => chunk !== here);
    const labels = group.map(({ label, exits }): Label => {
      const next = new Set(elsewhere(exits.labels).map(([, chunk]) => chunk));
      const repeats = this.#repeats.of(label);
      return { ...label, next: [...next].slice(0, MAX_PREFETCHED_CHUNKS), ...repeats && { repeats } };
    });
    const links = elsewhere(new Set(group.flatMap(({ exits }) => [...exits.labels])));
    const parts = labels.map(({ next, repeats }, at) => [this.#measure(group[at].label).serial, next, repeats]);
    const signature = JSON.stringify([parts, links, start]);
    return [signature, this.#chunks.get(signature) ?? { labels, links, ...start && { start } }];
  }

  #measure(label: Label): Measures {
    let measures = this.#measures.get(label);
    if (!measures) {
      const bytes = JSON.stringify(label.lines).length;
      this.#measures.set(label, measures = { serial: this.#measured++, bytes, fingerprint: fingerprintOf(label) });
    }
    return measures;
  }
}
