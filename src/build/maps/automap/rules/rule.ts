import type { MapObject, ObjectLayer, Point, Properties, Rectangle, TileLayer } from "../../tiled/model.ts";

/** Stands for the cells that equal `cell` in the bits of `mask`. Both are signed, as the bit operators make them. */
export interface Entry {
  cell: number;
  mask: number;
}

/** A test of one cell, at an offset from the position of the match. */
export interface Condition extends Point {
  /** An index into the rule set's `inputTargets`. */
  target: number;
  /** Whether the cell must equal one of the entries, or none of them. */
  wanted: boolean;
  entries: Entry[];
}

/** What one layer of the rule map writes for one rule. Offsets are from the position of the match. */
export interface Output {
  /** An index into the rule set's `outputTargets`. */
  target: number;
  /** Triples of x, y and cell. */
  writes: Int32Array;
  objects: MapObject[];
  footprint: Point[];
  properties: Properties;
}

export interface RuleOptions {
  ModX: number;
  ModY: number;
  OffsetX: number;
  OffsetY: number;
  Probability: number;
  Disabled: boolean;
  NoOverlappingOutput: boolean;
  IgnoreLock: boolean;
}

export interface Rule {
  /** The box of all its cells, in the rule map. */
  place: Rectangle;
  /** The box of the input region, in the rule map. */
  input: Rectangle;
  /** As runs in a row, from the position of the match. */
  outputRegion: Rectangle[];
  options: RuleOptions;
  /** The rule matches if all conditions of any one of these pass. */
  alternatives: Condition[][];
  /** One is drawn by weight. Each begins with the outputs that always apply. */
  choices: { weight: number; outputs: Output[] }[];
}

/** How a cell outside a finite map reads. */
export type Border = "empty" | "nearest" | "wrap";

/** A rule map, made ready for one working map: its cells are gids of that map. */
export interface RuleSet {
  rules: Rule[];
  /** The parts of the rule map that are not tried, and why. */
  idleRules: { place: Rectangle; idle: string }[];
  inputTargets: string[];
  /** The first layer of the rule map that names each target. */
  outputTargets: { name: string; layer: TileLayer | ObjectLayer }[];
  deleteTiles: boolean;
  matchOutside: boolean;
  border: Border;
  inOrder: boolean;
  radius: number;
}

export function accepts({ wanted, entries }: Condition, cell: number): boolean {
  for (let index = 0; index < entries.length; index++) {
    if (((cell ^ entries[index].cell) & entries[index].mask) === 0) return wanted;
  }
  return !wanted;
}

/** Whether a condition asks for particular tiles, and so rules out most cells of a map. */
export function isSelective(condition: Condition): boolean {
  return condition.wanted && !accepts(condition, 0);
}
