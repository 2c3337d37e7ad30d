import type { Pen } from "../../engine/world/entities/pen.ts";
import type { BakedMap, BakedText } from "../../format/baked_map.ts";
import { MapPainter } from "../../format/map_painter.ts";
import { type Box, type Matrix, type Point, translation } from "../../format/shapes.ts";
import type { Images } from "./images.ts";
import { drawText } from "./text.ts";

type Rows = Parameters<Pen["pixels"]>[0];

const IDENTITY = translation(0, 0);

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
  /** The point of the map at the canvas's corner, and the canvas's pixels for one of the map. */
  view = { x: 0, y: 0, zoom: 1 };
  /** How many things it has drawn. */
  strokes = 0;
  /** Whether it has ever drawn something finer than the map's pixels. */
  hasDetail = false;
  readonly painter: MapPainter;
  #opacity?: number;

  constructor(readonly context: CanvasRenderingContext2D, map: BakedMap, readonly images: Images) {
    this.painter = new MapPainter(map, (tile, matrix, x, y) => this.image(map.atlases[tile.page], tile, matrix, x, y));
  }

  get time(): number {
    return this.painter.time;
  }

  /** A canvas takes long to set this, even to what it is. */
  set opacity(opacity: number) {
    if (opacity !== this.#opacity) this.context.globalAlpha = this.#opacity = opacity;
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
    const image = this.images.get(path);
    if (image) this.picture(image, part, matrix, x, y);
  }

  pixels(rows: Rows, { x, y, width, height }: Box): void {
    const picture = pictureOf(rows);
    this.picture(picture, undefined, [width / picture.width, 0, 0, height / picture.height, 0, 0], x, y);
  }

  /** Both edges of an upright picture lie on whole pixels, so neighbours meet exactly at any zoom. */
  picture(source: ImageBitmap | HTMLCanvasElement, part: Box | undefined, matrix: Matrix, x: number, y: number) {
    const { context, view } = this;
    const { width, height } = part ?? source;
    const a = matrix[0], b = matrix[1], c = matrix[2], d = matrix[3];
    const left = x + matrix[4] - view.x;
    const top = y + matrix[5] - view.y;
    const e = Math.round(left * view.zoom);
    const f = Math.round(top * view.zoom);
    const across = (by: number) => Math.round((left + by) * view.zoom) - e;
    const down = (by: number) => Math.round((top + by) * view.zoom) - f;
    const fromX = part?.x ?? 0, fromY = part?.y ?? 0;
    this.strokes++;
    if (a % 1 || b % 1 || c % 1 || d % 1) this.hasDetail = true;
    if (a > 0 && d > 0 && !b && !c) {
      return context.drawImage(source, fromX, fromY, width, height, e, f, across(a * width), down(d * height));
    }
    context.setTransform(across(a * width), down(b * width), across(c * height), down(d * height), e, f);
    context.drawImage(source, fromX, fromY, width, height, 0, 0, 1, 1);
    context.resetTransform();
  }

  text(text: BakedText, x: number, y: number): void {
    this.#within(text.matrix, x, y, () => drawText(this.context, text));
  }

  polygon(points: readonly Point[], color: string, lineWidth?: number): void {
    this.#shape(color, lineWidth, () => points.forEach(({ x, y }) => this.context.lineTo(x, y)));
  }

  circle(x: number, y: number, radius: number, color: string, lineWidth?: number): void {
    this.#shape(color, lineWidth, () => this.context.arc(x, y, Math.abs(radius), 0, 2 * Math.PI));
  }

  #shape(color: string, lineWidth: number | undefined, trace: () => void): void {
    const { context } = this;
    this.#within(IDENTITY, 0, 0, () => {
      context.beginPath();
      trace();
      context.closePath();
      Object.assign(context, { fillStyle: color, strokeStyle: color, lineWidth });
      if (lineWidth) context.stroke();
      else context.fill();
    });
  }

  #within([a, b, c, d, left, top]: Matrix, x: number, y: number, draw: () => void): void {
    const { context, view: { zoom }, view: corner } = this;
    const [e, f] = [Math.round((left + x - corner.x) * zoom), Math.round((top + y - corner.y) * zoom)];
    context.setTransform(a * zoom, b * zoom, c * zoom, d * zoom, e, f);
    this.strokes++;
    this.hasDetail = true;
    draw();
    context.resetTransform();
  }
}
