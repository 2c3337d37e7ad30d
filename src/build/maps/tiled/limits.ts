import { ContentError, type Position } from "../../source/diagnostics.ts";

export const MAX_FILE_BYTES = 256 * 1024 * 1024;
/** On an infinite map, this counts the box around a layer's chunks. */
export const MAX_LAYER_CELLS = 8192 * 8192;
/** All tile layers of a map together. */
export const MAX_MAP_CELLS = 4 * MAX_LAYER_CELLS;
/** How deep groups, classes and lists may lie in each other. */
export const MAX_DEPTH = 100;
/** The members of one class, with those of the classes in it. */
export const MAX_CLASS_MEMBERS = 10_000;

/** Refuses a rectangle of cells before anything is allocated for it. */
export function checkSize(
  what: string,
  size: { width: number; height: number },
  at: Position,
  limit = MAX_LAYER_CELLS,
) {
  const { width, height } = size;
  if (Math.max(width, height, width * height) <= limit) return;
  throw new ContentError(at, "too-large", `${what} spans ${width} x ${height} cells, and the limit is ${limit} cells.`);
}

export function tooDeep(at: Position): ContentError {
  return new ContentError(at, "too-large", `The file is nested more than ${MAX_DEPTH} levels deep.`);
}
