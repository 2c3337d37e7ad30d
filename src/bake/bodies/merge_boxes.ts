import type { Box } from "../../format/shapes.ts";

/** Joins boxes that together make a box, until no two do. What they cover stays the same. */
export function mergeBoxes(boxes: Box[]): Box[] {
  let merged = boxes;
  for (let before = Infinity; merged.length < before;) {
    before = merged.length;
    merged = mergeAlong(mergeAlong(merged, "x"), "y");
  }
  return merged;
}

function mergeAlong(boxes: Box[], along: "x" | "y"): Box[] {
  const [length, across, thickness] = along === "x"
    ? ["width", "y", "height"] as const
    : ["height", "x", "width"] as const;
  const sorted = boxes.toSorted((a, b) => a[across] - b[across] || a[thickness] - b[thickness] || a[along] - b[along]);
  const merged: Box[] = [];
  for (const box of sorted) {
    const last = merged.at(-1);
    const inLine = last && last[across] === box[across] && last[thickness] === box[thickness];
    if (inLine && box[along] <= last[along] + last[length]) {
      last[length] = Math.max(last[length], box[along] + box[length] - last[along]);
    } else merged.push({ ...box });
  }
  return merged;
}
