import type { Matrix, Point } from "../../../../format/map/shapes.ts";
import type { Drawing } from "../baking.ts";
import { outlineMatrix } from "../bodies/outlines.ts";
import { positionOf } from "../entities/objects.ts";
import { spriteMatrix } from "../entities/sprite.ts";
import { textOf } from "../entities/text.ts";
import { cssColor, type FlatLayer } from "../layers/flatten.ts";
import { objectProjection } from "../grid.ts";
import { type Figure, shapeFigure, textFigure } from "./figures.ts";

/** What one object puts on the picture. */
export type Mark = Point & { opacity: number } & ({ tile: number; matrix: Matrix } | { figure: Figure });

/** A layer's visible objects, in drawing order. */
export async function marksOn(drawing: Drawing, { layer, offset, tint }: FlatLayer): Promise<Mark[]> {
  if (layer.kind !== "objects") return [];
  const objects = layer.objects.filter(({ visible }) => visible);
  if (layer.drawOrder === "topdown") objects.sort((a, b) => a.y - b.y);
  const color = layer.uninterpreted?.attributes.color;
  const marks: Mark[] = [];
  for (const object of objects) {
    const place = { ...positionOf(drawing, object, offset), opacity: object.opacity };
    if (object.tile) {
      const tile = drawing.table.addTile(object.tile.tileset, object.tile.id, tint, object.at);
      marks.push({ ...place, tile, matrix: spriteMatrix(drawing, object, object.tile) });
      continue;
    }
    const text = textOf(object);
    const matrix = outlineMatrix(object, objectProjection(drawing.grid));
    const figure = text ? await textFigure(text) : shapeFigure(object, matrix, color && cssColor(color));
    marks.push({ ...place, figure });
  }
  return marks;
}
