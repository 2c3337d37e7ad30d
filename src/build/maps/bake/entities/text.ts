import type { BakedText } from "../../../../format/map/baked_map.ts";
import { rotation } from "../../../../format/map/shapes.ts";
import type { MapObject } from "../../tiled/model.ts";
import { cssColor } from "../layers/flatten.ts";

const DEFAULT_SIZE = 16;
const ALIGNMENT = new Map([["center", 0.5], ["right", 1], ["bottom", 1]]);

/** A text stays text, so that it is sharp at any zoom and the build does not depend on the fonts of its machine. */
export function textOf({ shape, width, height, rotation: degrees }: MapObject): BakedText | undefined {
  if (shape.kind !== "text") return undefined;
  const { style } = shape;
  const isOn = (name: string) => style[name] === "1" || style[name] === "true";
  return {
    content: shape.text.replace(/\r\n?|\u2028/g, "\n"),
    width,
    height,
    matrix: rotation(degrees),
    family: style.fontfamily?.replace(/["\\\n]/g, "") || "sans-serif",
    size: Number(style.pixelsize) > 0 ? Number(style.pixelsize) : DEFAULT_SIZE,
    color: /^#?([\da-f]{2}){3,4}$/i.test(style.color) ? cssColor(style.color) : "#000000",
    align: { x: ALIGNMENT.get(style.halign) ?? 0, y: ALIGNMENT.get(style.valign) ?? 0 },
    ...Object.fromEntries(["wrap", "bold", "italic", "underline", "strikeout"].filter(isOn).map((on) => [on, true])),
  };
}
