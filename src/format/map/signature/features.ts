/** What can be recognised on a map after an edit. The build picks landmarks from it, and a load seeks those. */
import type { BakedMap } from "../baked_map.ts";
import { cellOrigin } from "../geometry.ts";
import { boundsOf, type Point } from "../shapes.ts";
import { hashText } from "./hash.ts";
import { patchAt, type Plane, planesOf } from "./patches.ts";

/** Gets a feature's hash, and its place in the map's pixels. */
export type Visit = (hash: number, place: Point) => void;

export function visitPlane(plane: Plane, visit: (hash: number, column: number, row: number) => void): void {
  for (const { x, y, width, height } of plane.areas()) {
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) {
        if (plane.at(column, row)) visit(patchAt(plane, column, row), column, row);
      }
    }
  }
}

/** The place of a patch is the middle of its middle cell. */
export function visitPatches(map: BakedMap, visit: Visit): void {
  const { grid } = map;
  for (const plane of planesOf(map)) {
    const [across, down] = [plane.offset.x + grid.tileWidth / 2, plane.offset.y + grid.tileHeight / 2];
    visitPlane(plane, (hash, column, row) => {
      const { x, y } = cellOrigin(grid, column, row);
      visit(hash, { x: x + across, y: y + down });
    });
  }
}

/** Walls and pictures are known by their size. They are the ground of a map that has no tiles. */
export function visitScenery({ ascii, grid, walls, layers, tiles }: BakedMap, visit: Visit): void {
  if (ascii) return;
  for (const wall of walls) {
    const box = "points" in wall ? boundsOf(wall.points) : wall;
    visit(hashText(`wall ${box.width / grid.tileWidth} ${box.height / grid.tileHeight}`), box);
  }
  for (const layer of layers) {
    if (layer.kind !== "image" || layer.parallax || layer.repeatX || layer.repeatY) continue;
    visit(hashText(`picture ${tiles[layer.tile].width} ${tiles[layer.tile].height}`), layer.offset);
  }
}

/** The objects of an ASCII map are its cells, so the patches already cover them. */
export function visitObjects({ ascii, objects, entries }: BakedMap, visit: Visit): void {
  for (const object of ascii ? [] : objects) visit(hashText(`object ${object.id} ${object.key ?? ""}`), object);
  for (const [name, entry] of Object.entries(entries)) visit(hashText(`entry ${name}`), entry);
}
