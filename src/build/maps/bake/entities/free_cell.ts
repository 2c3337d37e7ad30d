/** Where the player starts on a map that has no entry point. */
import { shapeBounds } from "../../../../engine/world/geometry/collision.ts";
import { type Space, startingSpace } from "../../../../engine/world/entities/space.ts";
import type { BakedMap } from "../../../../format/map/baked_map.ts";
import { cellOrigin } from "../../../../format/map/geometry.ts";
import { type Box, boxesMeet, growBox, type Point } from "../../../../format/map/shapes.ts";
import { cellAt } from "../../tiled/cells.ts";
import type { Rectangle, TileLayer } from "../../tiled/model.ts";

/** Beyond this many cells from the middle, the search takes the first cell that will do. */
const CHOOSY_RINGS = 24;

/** A space that is right only within an area. Indexing every wall of a large map takes longer than baking it. */
export function spaceAround(map: BakedMap, area: Box): Space {
  return startingSpace({ ...map, walls: map.walls.filter((wall) => boxesMeet(shapeBounds(wall), area)) });
}

/**
 * The best free cell near the middle. Painted beats empty; a cell that is like its neighbours is open ground rather
 * than an edge; and without walls to tell, one that is like the map's corner is taken for the void around the rooms.
 */
export function freeCell(map: BakedMap, cells: Rectangle, layers: TileLayer[]): Point | undefined {
  const { grid, walls } = map;
  const look = (column: number, row: number) => layers.map((layer) => cellAt(layer, column, row) || "").join();
  const [empty, corner] = [layers.map(() => "").join(), look(cells.x, cells.y)];
  const scoreOf = (column: number, row: number) => {
    const own = look(column, row);
    const isOpen = [[1, 0], [-1, 0], [0, 1], [0, -1]].every(([x, y]) => look(column + x, row + y) === own);
    return (own === empty ? 0 : 4) + (own === corner && walls.length === 0 ? 0 : 2) + (isOpen ? 1 : 0);
  };
  let best: { score: number; position: Point } | undefined;
  const middle = { x: cells.x + (cells.width >> 1), y: cells.y + (cells.height >> 1) };
  const reach = 2 * (CHOOSY_RINGS + 2) * Math.max(grid.tileWidth, grid.tileHeight);
  let space = spaceAround(map, growBox({ ...cellOrigin(grid, middle.x, middle.y), width: 0, height: 0 }, reach));
  for (let ring = 0; ring <= Math.max(cells.width, cells.height) / 2; ring++) {
    if (best && ring > CHOOSY_RINGS) break;
    if (ring === CHOOSY_RINGS + 1) space = startingSpace(map);
    for (let y = -ring; y <= ring; y++) {
      for (let x = -ring; x <= ring; x += Math.abs(y) === ring ? 1 : 2 * ring) {
        const [column, row] = [middle.x + x - cells.x, middle.y + y - cells.y];
        if (column < 0 || row < 0 || column >= cells.width || row >= cells.height) continue;
        const origin = cellOrigin(grid, middle.x + x, middle.y + y);
        const position = { x: origin.x + grid.tileWidth / 2, y: origin.y + grid.tileHeight / 2 };
        const score = scoreOf(middle.x + x, middle.y + y);
        if ((!best || score > best.score) && space.isFree(position)) best = { score, position };
      }
    }
  }
  return best?.position;
}
