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
  /** The position of each running label, outermost first, in a form that survives edits of the script. */
  places: SavedLine[];
  state: Packed;
}

export interface SavedLine {
  /** The label's revision when it was saved. */
  revision: string;
  /** The line's id. */
  line: string;
  keyword: string;
  /** The ids of the lines around it, nearest first. */
  before: string[];
  after: string[];
  /** The label's `repeats`, limited to those lines and to the lines with side effects that have run. */
  repeats: Record<string, number | undefined>;
}

/**
 * A value with its shared references and cycles, as a table of flat arrays and objects. The first entry is an array
 * that holds the value.
 */
export type Packed = (PackedValue[] | Record<string, PackedValue>)[];

/** `[n]` is entry n of the table, `[]` is `undefined`, and `["NaN"]` and the like are numbers that JSON lacks. */
export type PackedValue = string | number | boolean | null | [] | [number | string];
