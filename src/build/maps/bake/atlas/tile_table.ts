/** Numbers the tiles that a map uses, and remembers where their pixels come from. */
import { ContentError, type Position } from "../../../source/diagnostics.ts";
import type { BakedTile } from "../../../../format/map/baked_map.ts";
import type { Box } from "../../../../format/map/shapes.ts";
import type { Image, Tileset } from "../../tiled/model.ts";
import type { SizeOf } from "./image_sizes.ts";
import { pack, type Size } from "./pack.ts";

/** Factors for red, green, blue and alpha, from 0 to 1. */
export type Tint = readonly number[];

export const NO_TINT: Tint = [1, 1, 1, 1];

/** A part of an image file. */
export interface Picture extends Box {
  image: Image;
}

/** How a tileset's tiles lie in a cell. */
export function placementOf({ tileOffset, tileRenderSize, fillMode }: Tileset): Pick<BakedTile, "offset" | "fit"> {
  return {
    ...((tileOffset.x !== 0 || tileOffset.y !== 0) && { offset: { ...tileOffset } }),
    ...(tileRenderSize === "grid" && { fit: fillMode === "stretch" ? "stretch" : "contain" }),
  };
}

export class TileTable {
  /** They have no place in the atlas before `layOut`. */
  readonly tiles: BakedTile[] = [];
  /** One for each tile. */
  readonly sources: { picture: Picture; tint: Tint }[] = [];
  /** Each tile's number in its tileset, or 0 for a whole image. */
  readonly ids: number[] = [];
  readonly #indexes = new Map<Tileset, Map<string, number>>();

  constructor(readonly sizeOf: SizeOf) {}

  /** The index of a tileset's tile, with its animation. `at` is where it is used. */
  addTile(tileset: Tileset, id: number, tint: Tint, at: Position): number {
    const index = this.#addStill(tileset, id, tint, at);
    const tile = tileset.tiles.get(id);
    if (tile?.animation.length) {
      this.tiles[index].frames ??= tile.animation.map(({ tileId, duration }) => ({
        tile: this.#addStill(tileset, tileId, tint, tile.at),
        ms: Math.max(0, duration),
      }));
    }
    return index;
  }

  addImage(image: Image, tint: Tint): number {
    return this.#add({ image, x: 0, y: 0, ...this.sizeOf(image) }, tint);
  }

  pictureOf(tileset: Tileset, id: number, at: Position): Picture {
    const { image, tileWidth: width, tileHeight: height, margin, spacing } = tileset;
    const own = tileset.tiles.get(id);
    if (own?.image) return { image: own.image, ...own.imageRectangle ?? { x: 0, y: 0, ...this.sizeOf(own.image) } };
    if (image) {
      const size = this.sizeOf(image);
      const columns = Math.floor((size.width - margin + spacing) / (width + spacing));
      const x = margin + id % columns * (width + spacing);
      const y = margin + Math.floor(id / columns) * (height + spacing);
      if (columns > 0 && y + height <= size.height) return { image, x, y, width, height };
    }
    throw new ContentError(at, "unknown-tile", `The tileset "${tileset.name}" has no picture for tile ${id}.`);
  }

  /** Gives each tile its place, and returns the sizes of the pages. */
  layOut(): Size[] {
    const { places, pages } = pack(this.tiles);
    this.tiles.forEach((tile, index) => Object.assign(tile, places[index]));
    return pages;
  }

  #addStill(tileset: Tileset, id: number, tint: Tint, at: Position): number {
    const indexes = this.#indexes.get(tileset) ?? new Map<string, number>();
    this.#indexes.set(tileset, indexes);
    const key = `${id}:${tint}`;
    let index = indexes.get(key);
    if (index === undefined) {
      indexes.set(key, index = this.#add(this.pictureOf(tileset, id, at), tint, id));
      Object.assign(this.tiles[index], placementOf(tileset));
    }
    return index;
  }

  #add(picture: Picture, tint: Tint, id = 0): number {
    // An image that cannot be used is found here, also if no atlas is made.
    this.sizeOf(picture.image);
    this.ids.push(id);
    this.sources.push({ picture, tint });
    return this.tiles.push({ page: 0, x: 0, y: 0, width: picture.width, height: picture.height }) - 1;
  }
}
