import { boundsOf } from "../../tiled/cells.ts";
import { checkSize } from "../../tiled/limits.ts";
import type { ObjectLayer, Point, Rectangle, TileLayer, TileMap } from "../../tiled/model.ts";
import { cellKey, cellRectangle, cellsIn } from "../geometry.ts";
import type { Roles } from "./roles.ts";

/** The cells of one rule in the rule map, row by row. */
export interface Region {
  bounds: Rectangle;
  input: Point[];
  output: Point[];
}

interface Mark extends Point {
  input?: boolean;
  output?: boolean;
}

const MAX_OBJECT_CELLS = 1024 * 1024;

/** Finds the rules of a rule map, in the order in which they apply. Some may lack an input or an output. */
export function findRegions(ruleMap: TileMap, { regions, inputs, outputs }: Roles): Region[] {
  const marks = new Map<number, Mark>();
  for (const [side, ordinary] of [["input", inputs], ["output", outputs]] as const) {
    const explicit = [regions.both, regions[side]].filter((layer) => layer !== undefined);
    for (const layer of explicit.length > 0 ? explicit : ordinary.map(({ layer }) => layer)) {
      for (const { x, y } of occupiedCells(layer, ruleMap)) {
        marks.set(cellKey(x, y), { ...marks.get(cellKey(x, y)), x, y, [side]: true });
      }
    }
  }

  const found: Region[] = [];
  for (const first of marks.values()) {
    const part = takeConnected(first, marks).sort((a, b) => a.y - b.y || a.x - b.x);
    const [input, output] = [part.filter(({ input }) => input), part.filter(({ output }) => output)];
    found.push({ bounds: boxAround(part), input, output });
  }
  return found.sort((a, b) => a.bounds.y - b.bounds.y || a.bounds.x - b.bounds.x);
}

export function boxAround(cells: Point[]): Rectangle {
  return boundsOf(cells.map(({ x, y }) => ({ x, y, width: 1, height: 1 })));
}

function occupiedCells(layer: TileLayer | ObjectLayer, ruleMap: TileMap): Point[] {
  if (layer.kind === "objects") {
    return layer.objects.flatMap((object) => {
      const box = cellRectangle(object, ruleMap);
      checkSize("This object of a rule", box, object.at, MAX_OBJECT_CELLS);
      return cellsIn(box);
    });
  }
  const found: Point[] = [];
  for (let index = 0; index < layer.cells.length; index++) {
    if (layer.cells[index] === 0) continue;
    found.push({ x: layer.x + index % layer.width, y: layer.y + Math.floor(index / layer.width) });
  }
  return found;
}

/** Removes and returns all marks that hang together with the first, also by corners. */
function takeConnected(first: Mark, marks: Map<number, Mark>): Mark[] {
  const part = [first];
  marks.delete(cellKey(first.x, first.y));
  for (const mark of part) {
    for (let y = mark.y - 1; y <= mark.y + 1; y++) {
      for (let x = mark.x - 1; x <= mark.x + 1; x++) {
        const neighbour = marks.get(cellKey(x, y));
        if (neighbour) part.push(neighbour);
        marks.delete(cellKey(x, y));
      }
    }
  }
  return part;
}
