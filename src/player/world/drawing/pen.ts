import type { Pen } from "../../../engine/world/entities/pen.ts";
import type { BakedMap, BakedText } from "../../../format/map/baked_map.ts";
import { MapPainter } from "../../../format/map/painter.ts";
import type { Box, Matrix, Point } from "../../../format/map/shapes.ts";
import type { Camera } from "./camera.ts";
import { drawCircle, drawPolygon, drawText } from "./vectors.ts";
import type { MapAssets } from "../map_assets.ts";

type Rows = Parameters<Pen["pixels"]>[0];

export type Source = ImageBitmap | HTMLCanvasElement;

/** As much of a canvas's context as pictures need. */
export interface Surface
  extends Pick<CanvasRenderingContext2D, "globalAlpha" | "shadowColor" | "shadowOffsetX" | "shadowOffsetY"> {
  setTransform(...matrix: Matrix): void;
  resetTransform(): void;
  drawImage(source: Source, ...boxes: [...Rectangle, ...Rectangle]): void;
  forget?(source: Source): void;
}

type Rectangle = [x: number, y: number, width: number, height: number];

const pictures = new WeakMap<Rows, HTMLCanvasElement>();

export function newContext(width = 1, height = 1): CanvasRenderingContext2D {
  return Object.assign(document.createElement("canvas"), { width, height }).getContext("2d")!;
}

function pictureOf(rows: Rows): HTMLCanvasElement {
  if (!pictures.has(rows)) {
    const context = newContext(Math.max(1, ...rows.map((row) => row.length)), rows.length || 1);
    rows.forEach((row, y) =>
      row.forEach((color, x) => {
        if (!color) return;
        context.fillStyle = color;
        context.fillRect(x, y, 1, 1);
      })
    );
    pictures.set(rows, context.canvas);
  }
  return pictures.get(rows)!;
}

/** Puts pictures on a canvas. Between calls the canvas has no transform. */
export class CanvasPen implements Pen {
  /** What the canvas shows of the map. */
  view: Camera = { x: 0, y: 0, width: 0, height: 0, zoom: 1 };
  /** How many things it has drawn. */
  strokes = 0;
  /** Whether it has ever drawn something finer than the map's pixels. */
  hasDetail = false;
  /** Where pictures go. Text and shapes always go to the context. */
  surface: Surface;
  readonly painter: MapPainter;
  #opacity?: number;

  constructor(readonly context: CanvasRenderingContext2D, map: BakedMap, readonly assets: MapAssets) {
    this.surface = context;
    this.painter = new MapPainter(map, (tile, matrix, x, y) => this.image(map.atlases[tile.page], tile, matrix, x, y));
  }

  get time(): number {
    return this.painter.time;
  }

  /** A canvas takes long to set this, even to what it is. */
  set opacity(opacity: number) {
    if (opacity !== this.#opacity) this.surface.globalAlpha = this.#opacity = opacity;
  }

  /** Starts a frame. */
  begin(time: number): void {
    this.#opacity = undefined;
    this.painter.time = time;
    this.painter.nextChange = Infinity;
  }

  changesAt(time: number): void {
    if (time < this.painter.nextChange) this.painter.nextChange = time;
  }

  tile(index: number, matrix: Matrix, x: number, y: number): void {
    this.painter.paintTile(index, matrix, x, y);
  }

  image(path: string, part: Box | undefined, matrix: Matrix, x: number, y: number): void {
    const image = this.assets.image(path);
    if (image) this.picture(image, part, matrix, x, y);
  }

  pixels(rows: Rows, { x, y, width, height }: Box): void {
    const picture = pictureOf(rows);
    this.picture(picture, undefined, [width / picture.width, 0, 0, height / picture.height, 0, 0], x, y);
  }

  /** Both edges of an upright picture lie on whole pixels, so neighbours meet exactly at any zoom. */
  picture(source: Source, part: Box | undefined, matrix: Matrix, x: number, y: number) {
    const { surface, view } = this;
    const { width, height } = part ?? source;
    const a = matrix[0], b = matrix[1], c = matrix[2], d = matrix[3];
    const left = x + matrix[4] - view.x;
    const top = y + matrix[5] - view.y;
    const { zoom } = view;
    const e = Math.round(left * zoom);
    const f = Math.round(top * zoom);
    const across = Math.round((left + a * width) * zoom) - e;
    const down = Math.round((top + d * height) * zoom) - f;
    const fromX = part?.x ?? 0, fromY = part?.y ?? 0;
    this.strokes++;
    if (a !== (a | 0) || b !== (b | 0) || c !== (c | 0) || d !== (d | 0)) this.hasDetail = true;
    if (a > 0 && d > 0 && !b && !c) {
      // A canvas takes as long to find that a picture is beside it as to draw a small one.
      if (left >= view.width || top >= view.height || e + across <= 0 || f + down <= 0) return;
      return surface.drawImage(source, fromX, fromY, width, height, e, f, across, down);
    }
    const [slope, slant] = [Math.round((top + b * width) * zoom) - f, Math.round((left + c * height) * zoom) - e];
    surface.setTransform(across, slope, slant, down, e, f);
    surface.drawImage(source, fromX, fromY, width, height, 0, 0, 1, 1);
    surface.resetTransform();
  }

  text(text: BakedText, x: number, y: number): void {
    drawText(this, text, x, y);
  }

  polygon(points: readonly Point[], color: string, lineWidth?: number): void {
    drawPolygon(this, points, color, lineWidth);
  }

  circle(x: number, y: number, radius: number, color: string, lineWidth?: number): void {
    drawCircle(this, x, y, radius, color, lineWidth);
  }
}
