/** A compiled story. It is split into chunks, and the player loads each when it is about to be needed. */
import type { StartingValues } from "./starting_values.ts";

/**
 * A literal (`null` stands for `undefined`), or a keyword with its arguments. Two keywords take one literal string:
 * `VARIABLE` reads a path, and `TEMPLATE` translates and interpolates a text.
 */
export type Expression = string | number | boolean | null | [string, ...Expression[]];

export const VARIABLE = "$";
export const TEMPLATE = '"';

/**
 * One line of a label. Blocks are flattened into branches, whose keywords start with `#` and whose last argument is
 * the index of the line to go to. `id` is empty on a line that the compiler added; `offset` counts source lines from
 * the label's.
 */
export type Line = [id: string, offset: number, keyword: string, ...args: Expression[]];

/** A line's id is a hash of its content with this length. Repeats of the line within a label get a number appended. */
export const LINE_HASH_LENGTH = 5;

export function hashOf(id: string): string {
  return id.slice(0, LINE_HASH_LENGTH);
}

/** Matches the keywords of lines without side effects, which only show text or branch. */
export const SHOWS_OR_BRANCHES = /^(#(if|goto|choice|ask|option|roll_option)|talk|think|narrate|append_text)$/;

export interface Label {
  name: string;
  /** Relative to the game folder. */
  file: string;
  line: number;
  params: string[];
  /** Changes whenever one of the label's lines does. */
  revision: string;
  /**
   * For each of its lines that occurs more than once in the story, how often it occurs in this label. The key is its
   * hash.
   */
  repeats?: Record<string, number>;
  /** The other chunks that can be needed within two jumps or calls. */
  next: number[];
  lines: Line[];
  /** The public files that its stage commands need, each with the index of its line. */
  pictures?: [line: number, path: string][];
}

/** Pairs of a label's name and the chunk that holds it. */
export type LabelIndex = [label: string, chunk: number][];

export interface Chunk {
  labels: Label[];
  /** The chunks of the labels that this chunk refers to but does not contain. */
  links: LabelIndex;
  /** Only in chunk 0, and only if the story has any. */
  start?: StartingValues;
}

/** Chunk 0 holds `main`. */
export function chunkKey(chunk: number): string {
  return `script:${chunk}`;
}

/** The `LabelIndex` of the whole story, for saves and computed labels. A story of one chunk has none. */
export const INDEX_KEY = "labels";

/** A file for `load_data`, by its path among the public files. */
export function dataKey(path: string): string {
  return `data:${path}`;
}

/** The `Catalog` of a language. */
export function stringsKey(language: string): string {
  return `strings:${language}`;
}
