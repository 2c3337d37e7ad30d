/** The save format. A change to it, or to the engine's state, needs a new version and a migration. */
export const SAVE_VERSION = 2;

export interface Save {
  version: number;
  /** The game's `saveFileName`. */
  game: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** Milliseconds. */
  playTime: number;
  /** The newest line of the dialogue, as HTML in which typed text is masked. */
  line?: string;
  /** What the player or the script called this save. */
  name?: string;
  /** The scene, as a small data URL. */
  picture?: string;
  /** For each running label, outermost first: the script around its line, or the depth of an equal entry. */
  places: (Excerpt | number)[];
  /** Without the untouched items and quests. Version 1 has them all, and always as a table. */
  state: Compact | Packed;
}

/** Enough of a label to find a line again after the script is edited. */
export interface Excerpt {
  /** The label's revision when it was saved. */
  revision: string;
  /**
   * In order, each as its `Role`, its id, its keyword or `SPOKEN`, and the sketch of its words, with spaces between.
   * A save of version 1 leaves the last two empty.
   */
  lines: string[];
  /** Of these lines and of the effects that have run, the hashes that the story had more than once. */
  repeated: string[];
}

/**
 * `c` is the current line, and `a` lies after it. Of those before it, `e` encloses it, `p` was surely passed, and `b` may
 * or may not have been.
 */
export type Role = "e" | "p" | "b" | "c" | "a";

/** Among an excerpt's lines, it stands for those that are left out. */
export const OMITTED = "";

/** The kind of `narrate`, `talk` and `think`, which may be reworded into each other. */
export const SPOKEN = "'";

/**
 * A value with its shared references and cycles, as a table of flat arrays and objects. The first entry is an array
 * that holds the value.
 */
export type Packed = (PackedValue[] | Record<string, PackedValue>)[];

/** `[n]` is entry n of the table, `[]` is `undefined`, and `["NaN"]` and the like are numbers that JSON lacks. */
export type PackedValue = string | number | boolean | null | [] | [number | string];

/**
 * The same in less space: each string, and each list of an object's keys, is written once. `layout` lists the value and
 * then, breadth first, the members of each array and object. A token is one of these, with `N` in base 36:
 *
 * - `'N` is the next N characters of `strings`, `$N` an earlier string, and `%N` one of `SAVE_WORDS`.
 * - `#1.5` is a number. `!` is true, `?` is false, `^` is null, and `~` is `undefined`.
 * - `[N` is an array of N members, and `@N` is an earlier array or object.
 * - `(N` is an object whose N keys follow at once, and `{N` is an object with the Nth such list of keys.
 */
export type Compact = [layout: string, strings: string];
