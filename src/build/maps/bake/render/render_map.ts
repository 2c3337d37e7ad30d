/**
 * Draws a map as Tiled would, from the chunks and the atlas that the player gets. What only means something to a game,
 * such as walls, entry points and the `hidden` property, is not baked, and so can neither fail nor change the picture.
 */
import type { Report } from "../../../source/diagnostics.ts";
import type { BakedLayer } from "../../../../format/map/baked_map.ts";
import { MapPainter } from "../../../../format/map/painter.ts";
import { type Box, type Matrix, moveShape, type Point, translation } from "../../../../format/map/shapes.ts";
import type { TileMap } from "../../tiled/model.ts";
import { type Bitmap, composePages } from "../atlas/compose.ts";
import { inLayer } from "../../tiled/in_layer.ts";
import { bakeLayer } from "../layers/bake_layer.ts";
import { startDrawing } from "../baking.ts";
import { flattenLayers } from "../layers/flatten.ts";
import { drawFigure, type Figure } from "./figures.ts";
import { type Mark, marksOn } from "./marks.ts";
import { pictureBounds } from "./picture_bounds.ts";
import { Raster } from "./raster.ts";

/** Throws a `ContentError` for a fault that leaves no picture. */
export async function renderMap(map: TileMap, report: Report, { objects = true } = {}): Promise<Bitmap> {
  const drawing = await startDrawing(map, report);
  const flat = flattenLayers(map.layers);
  const view = pictureBounds(drawing, flat);
  const layers: { layer: BakedLayer; marks: Mark[] }[] = [];
  for (const each of flat) {
    const isShown = each.visibleInTiled && (objects || each.layer.kind !== "objects");
    const layer = isShown && inLayer(each.layer.name, () => bakeLayer(drawing, { ...each, visible: true }));
    if (layer) layers.push({ layer, marks: await marksOn(drawing, each) });
  }
  const { grid, table } = drawing;
  const pages = await composePages(table, table.layOut());
  const raster = new Raster(view.width, view.height);
  let opacity = 1;
  const painter = new MapPainter({ grid, tiles: table.tiles }, (tile, [a, b, c, d, left, top], x, y) => {
    const matrix: Matrix = [a, b, c, d, left + x - view.x, top + y - view.y];
    raster.draw(pages[tile.page], tile, matrix, opacity);
  });
  for (const { layer, marks } of layers) {
    opacity = layer.opacity;
    if (layer.kind !== "objects") painter.paintLayer(layer, view);
    for (const mark of marks) {
      opacity = layer.opacity * mark.opacity;
      if ("tile" in mark) painter.paintTile(mark.tile, mark.matrix, mark.x, mark.y);
      else await paintFigure(raster, mark.figure, { x: mark.x - view.x, y: mark.y - view.y }, opacity);
    }
  }
  return raster.finish();
}

/** The longest side that the SVG library draws at once is 32767. */
const STRIP = 8192;

async function paintFigure(raster: Raster, figure: Figure, at: Point, opacity: number): Promise<void> {
  const box = moveShape(figure.box, at);
  const right = Math.min(raster.width, Math.ceil(box.x + box.width));
  const bottom = Math.min(raster.height, Math.ceil(box.y + box.height));
  for (let y = Math.max(0, Math.floor(box.y)); y < bottom; y += STRIP) {
    for (let x = Math.max(0, Math.floor(box.x)); x < right; x += STRIP) {
      const part: Box = { x: 0, y: 0, width: Math.min(STRIP, right - x), height: Math.min(STRIP, bottom - y) };
      const pixels = await drawFigure(figure, { ...part, x: x - at.x, y: y - at.y });
      raster.draw(pixels, part, translation(x, y), opacity);
    }
  }
}
