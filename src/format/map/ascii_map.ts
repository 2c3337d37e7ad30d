/** What a map that is written as text adds to its baked form. The build and `loadMap` share the parser. */
import type { BakedObject } from "./baked_map.ts";

/** The largest number of cells along one side of a map, and in the whole map. */
export const MAX_SIDE = 1024;
export const MAX_CELLS = 512 * 512;

/** A palette index or rows of them, the name of an image, or a tile of the map's tileset. */
export type Sprite = number | string | { tile: number };

export interface AsciiMap {
  /** Each row's cells, as `packRow` gives them. */
  rows: number[][];
  templates: AsciiTemplate[];
  /** The palette, as CSS colours. */
  colors: string[];
  /** The images and tiles that sprites name, by `pictureKey`, placed from the top left of a cell. */
  pictures: Record<string, NonNullable<BakedObject["sprite"]>>;
  player: { sprite: Sprite | null; visible: boolean; onInput?: string; onTurn?: string };
  /**
   * The size in cells of the box in which the player moves before the camera follows. Absent if it moves by whole
   * screens.
   */
  camera?: { width: number; height: number };
  title?: string[];
  /** A factor for the map's sounds. */
  volume?: number;
  /** The module that holds the map's functions, from the game folder. */
  module?: string;
}

export interface AsciiTemplate {
  symbol: string;
  /** The symbol as a number, which is part of each cell's id. */
  code: number;
  /** The object that this template gives in the top left cell. */
  object: BakedObject;
  /** Whether its cells are among the map's own objects, where their class is found. */
  isListed?: boolean;
}

/**
 * The id depends only on the symbol and the cell, so a change that was saved for one symbol never applies to another.
 */
export function cellId({ code }: { code: number }, column: number, row: number): number {
  return (code * MAX_SIDE + row) * MAX_SIDE + column;
}

export function pictureKey(sprite: Sprite): string {
  return typeof sprite === "object" ? `tile ${sprite.tile}` : String(sprite);
}

/** One spelling for the ways in which editors store the same character. */
export function normaliseSymbol(symbol: string): string {
  return symbol.normalize().replace(/[\ufe0e\ufe0f]/g, "");
}

/** Splits text into rows of characters as a reader counts them, without spaces, tabs and blank lines. */
export function parseRows(text: string): string[][] {
  const segmenter = new Intl.Segmenter("en");
  const split = (word: string): string[] =>
    /^[!-~]*$/.test(word) ? [...word] : Array.from(segmenter.segment(word), ({ segment }) => normaliseSymbol(segment));
  return text.split(/[\r\n]/).map((line) => line.split(/\s+/).flatMap(split)).filter((row) => row.length > 0);
}

/** The reverse of `packRow`: 0 for an empty cell, else a template's index plus 1. */
export function unpackRow(packed: number[]): number[] {
  return packed.flatMap((value, index) => value < 0 ? Array(-value).fill(packed[index - 1]) : value);
}
