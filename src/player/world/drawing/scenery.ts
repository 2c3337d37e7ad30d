import type { BakedMap, ImageLayer, TileLayer } from "../../../format/map/baked_map.ts";
import { type Box, growBox } from "../../../format/map/shapes.ts";
import type { Camera } from "./camera.ts";
import { CanvasPen, newContext } from "./pen.ts";
import type { MapAssets } from "../map_assets.ts";

/** How far the camera may move before the layers are painted again. */
const MARGIN_TILES = 3;

/**
 * Neighbouring tile and image layers that scroll together. They are painted into one picture, a little larger than the
 * view, in the map's own pixels. A frame only scales that, so it is cheap and no zoom can open a seam.
 */
export class Scenery {
  readonly layers: (TileLayer | ImageLayer)[] = [];
  /** What the picture holds. Absent if it must be painted again. */
  area?: Box;
  readonly #pen: CanvasPen;
  /** Tiles that are scaled to their cells have more detail than the map has pixels. */
  readonly #isFine: boolean;

  constructor(readonly map: BakedMap, assets: MapAssets) {
    this.#pen = new CanvasPen(newContext(), map, assets);
    this.#isFine = map.tiles.some(({ fit }) => fit);
  }

  draw(screen: CanvasPen, view: Camera): void {
    const pen = this.#pen;
    const zoom = this.#isFine ? Math.ceil(view.zoom) : 1;
    const isStale = screen.time >= pen.painter.nextChange || screen.time < pen.time || zoom !== pen.view.zoom;
    if (isStale || !this.area || !holds(this.area, view)) {
      this.#paint(view, zoom, screen.time);
      screen.surface.forget?.(pen.context.canvas);
    }
    screen.changesAt(pen.painter.nextChange);
    if (pen.strokes) {
      screen.picture(pen.context.canvas, undefined, [1 / zoom, 0, 0, 1 / zoom, 0, 0], pen.view.x, pen.view.y);
    }
  }

  #paint(view: Box, zoom: number, time: number): void {
    const pen = this.#pen;
    const { context } = pen;
    const { x, y, width, height } = growBox(view, MARGIN_TILES * this.map.grid.tileHeight);
    const area = this.area = { x: Math.floor(x), y: Math.floor(y), width: Math.ceil(width), height: Math.ceil(height) };
    // Setting the size also clears the picture.
    Object.assign(context.canvas, { width: area.width * zoom, height: area.height * zoom });
    Object.assign(pen, { view: { ...area, zoom }, strokes: 0 }).begin(time);
    context.imageSmoothingEnabled = false;
    for (const layer of this.layers) {
      pen.opacity = layer.opacity;
      pen.painter.paintLayer(layer, area);
    }
  }
}

function holds(outer: Box, { x, y, width, height }: Box): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}
