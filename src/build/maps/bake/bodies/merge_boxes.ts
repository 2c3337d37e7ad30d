import type { Box, Shape } from "../../../../format/map/shapes.ts";

/** The same shapes, with their boxes merged. */
export function mergeShapes(shapes: Shape[]): Shape[] {
  const boxes: Shape[] = mergeBoxes(shapes.filter((shape) => "width" in shape));
  return boxes.concat(shapes.filter((shape) => "points" in shape));
}

/** Joins boxes that together make a box, until no two do. What they cover stays the same. */
export function mergeBoxes(boxes: Box[]): Box[] {
  let merged = boxes.map(({ x, y, width, height }) => ({ x, y, width, height }));
  // The same step serves rows and columns, because the boxes are mirrored after each.
  for (let step = 0, before = Infinity; step % 2 === 1 || step === 0 || merged.length < before; step++) {
    before = merged.length;
    merged = mergeRows(merged);
    for (const box of merged) {
      const { x, width } = box;
      box.x = box.y;
      box.y = x;
      box.width = box.height;
      box.height = width;
    }
  }
  return merged;
}

/** Many short lists, which are nearly in order already, sort much faster than a long one. */
function mergeRows(boxes: Box[]): Box[] {
  const merged: Box[] = [];
  const rows = Map.groupBy(boxes, ({ y }) => y);
  for (const y of Float64Array.from(rows.keys()).sort()) {
    for (const row of Map.groupBy(rows.get(y)!, ({ height }) => height).values()) {
      let last: Box | undefined;
      for (const box of row.sort((a, b) => a.x - b.x)) {
        if (last && box.x <= last.x + last.width) last.width = Math.max(last.width, box.x + box.width - last.x);
        else merged.push(last = box);
      }
    }
  }
  return merged;
}
