/** Places pictures on the pages of an atlas. */
import type { Point } from "../../../../format/map/shapes.ts";

/** The side of a page, which every device can hold as a texture. A larger picture gets a page of its own. */
export const PAGE_SIZE = 2048;

/** Each picture's edge is repeated this far outwards, so that scaling never blends in its neighbour. */
export const EXTRUSION = 1;

export interface Size {
  width: number;
  height: number;
}

export interface Packing {
  /** The top left of each picture, in the order given. */
  places: (Point & { page: number })[];
  pages: Size[];
}

/** Fills shelves, tallest pictures first. */
export function pack(sizes: Size[]): Packing {
  const padded = sizes.map(({ width, height }, index) => ({
    index,
    width: width + 2 * EXTRUSION,
    height: height + 2 * EXTRUSION,
  })).sort((a, b) => b.height - a.height);
  const area = padded.reduce((sum, { width, height }) => sum + width * height, 0);
  const shelfWidth = Math.min(PAGE_SIZE, Math.ceil(Math.sqrt(area)));
  const packing: Packing = { places: [], pages: [] };
  let shelf: { page: number; x: number; y: number } | undefined;
  for (const { index, width, height } of padded) {
    const fits = width <= PAGE_SIZE && height <= PAGE_SIZE;
    if (fits && shelf && shelf.x + width > shelfWidth) shelf = { ...shelf, x: 0, y: packing.pages[shelf.page].height };
    const spot = fits && shelf && shelf.y + height <= PAGE_SIZE
      ? shelf
      : { page: packing.pages.push({ width: 0, height: 0 }) - 1, x: 0, y: 0 };
    packing.places[index] = { page: spot.page, x: spot.x + EXTRUSION, y: spot.y + EXTRUSION };
    const page = packing.pages[spot.page];
    page.width = Math.max(page.width, spot.x + width);
    page.height = Math.max(page.height, spot.y + height);
    if (fits) shelf = { ...spot, x: spot.x + width };
  }
  return packing;
}
