import type { MapObject, Point, Rectangle, TileMap } from "../tiled/model.ts";

/** One number for a cell, for sets and maps. */
export function cellKey(x: number, y: number): number {
  return y * 2 ** 26 + x;
}

export function contains(box: Rectangle, x: number, y: number): boolean {
  return x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height;
}

export function encloses(outer: Rectangle, { x, y, width, height }: Rectangle): boolean {
  return contains(outer, x, y) && contains(outer, x + width - 1, y + height - 1);
}

export function intersection(a: Rectangle, b: Rectangle): Rectangle {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}

/** Everything that `shape` covers when it is moved by any cell of `box`. */
export function sweep(box: Rectangle, shape: Rectangle): Rectangle {
  const [width, height] = [box.width + shape.width - 1, box.height + shape.height - 1];
  return { x: box.x + shape.x, y: box.y + shape.y, width, height };
}

export function cellsIn({ x, y, width, height }: Rectangle): Point[] {
  return Array.from({ length: width * height }, (_, i) => ({ x: x + i % width, y: y + Math.floor(i / width) }));
}

/** Cuts a union of rectangles into bands of identical rows, top to bottom, and each band into runs, left to right. */
export function toBands(boxes: Rectangle[]): Rectangle[] {
  const waiting = boxes.filter(({ width, height }) => width > 0 && height > 0).sort((a, b) => b.y - a.y);
  const edges = [...new Set(waiting.flatMap(({ y, height }) => [y, y + height]))].sort((a, b) => a - b);
  const result: Rectangle[] = [];
  let open: Rectangle[] = [];
  let above: Rectangle[] = [];
  for (let edge = 0; edge < edges.length - 1; edge++) {
    const y = edges[edge];
    const height = edges[edge + 1] - y;
    while (waiting.at(-1)?.y === y) open.push(waiting.pop()!);
    open = open.filter((box) => box.y + box.height > y).sort((a, b) => a.x - b.x);
    const runs: Rectangle[] = [];
    for (const { x, width } of open) {
      const last = runs.at(-1);
      if (last && x <= last.x + last.width) last.width = Math.max(last.width, x + width - last.x);
      else runs.push({ x, y, width, height });
    }
    if (runs.length === above.length && runs.every(({ x, width }, i) => x === above[i].x && width === above[i].width)) {
      for (const run of above) run.height += height;
    } else {
      for (const run of runs) result.push(run);
      above = runs;
    }
  }
  return result;
}

/** The size of a cell in the coordinates of objects. */
export function cellSize(map: TileMap): Point {
  return { x: map.orientation === "isometric" ? map.tileHeight : map.tileWidth, y: map.tileHeight };
}

/** The cells that an object's box touches, at least one. Rotation and polygon points do not count. */
export function cellRectangle(object: MapObject, map: TileMap): Rectangle {
  const size = cellSize(map);
  const anchor = anchorOf(object, map);
  const [left, top] = [object.x - anchor.x * object.width, object.y - anchor.y * object.height];
  const [x, y] = [Math.floor(left / size.x), Math.floor(top / size.y)];
  const width = Math.max(1, Math.ceil((left + object.width) / size.x) - x);
  return { x, y, width, height: Math.max(1, Math.ceil((top + object.height) / size.y) - y) };
}

/** Where an object's position lies in its box, from 0 to 1. */
function anchorOf({ tile }: MapObject, map: TileMap): Point {
  if (!tile) return { x: 0, y: 0 };
  const usual = map.orientation === "isometric" ? "bottom" : "bottomleft";
  const alignment = tile.tileset.objectAlignment === "unspecified" ? usual : tile.tileset.objectAlignment;
  return {
    x: alignment.endsWith("left") ? 0 : alignment.endsWith("right") ? 1 : 0.5,
    y: alignment.startsWith("top") ? 0 : alignment.startsWith("bottom") ? 1 : 0.5,
  };
}
