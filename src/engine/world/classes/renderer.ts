/** What a class's `draw` draws with. Positions are in the map's pixels. */
import {
  cornersOf,
  type Matrix,
  type Point,
  rotation,
  transformPoint,
  translation,
} from "../../../format/map/shapes.ts";
import type { Pen } from "../entities/pen.ts";

/** An image of `public/`, or frames that lie side by side in one. */
export class Sprite {
  origin_x = 0;
  origin_y = 0;
  /** A negative scale mirrors it. */
  scale_x = 1;
  scale_y = 1;
  /** The frame that is shown while `delay`, the seconds for each frame, is 0. */
  frame = 0;

  constructor(
    public file: string,
    public x = 0,
    public y = 0,
    public width = 0,
    public height = 0,
    public delay = 0,
    public frame_count = 1,
  ) {}
}

/** A CSS colour, or red, green, blue and alpha from 0 to 1. */
export type Colour = string | readonly number[];

let pen: Pen | undefined;
/** The offset from the position of the entity being drawn to where it is displayed. */
const shift: Point = { x: 0, y: 0 };

/** Sets or clears the pen that `Renderer` draws with. */
export function usePen(given?: Pen, x = 0, y = 0): void {
  pen = given;
  shift.x = x;
  shift.y = y;
  Renderer.colour_mod = "#fff";
}

export function isDrawing(): boolean {
  return pen !== undefined;
}

export function currentPen(): Pen {
  if (!pen) throw new Error("The Renderer works only in draw().");
  return pen;
}

export function shown(x: number, y: number): [x: number, y: number] {
  return [x + shift.x, y + shift.y];
}

function colour(): string {
  const given = Renderer.colour_mod;
  return typeof given === "string" ? given : `rgb(${given.slice(0, 3).map((part) => part * 255)},${given[3] ?? 1})`;
}

function polygon(points: Point[], x: number, y: number, radians: number, lineWidth?: number): void {
  const [a, b, c, d] = rotation(radians * 180 / Math.PI);
  const matrix: Matrix = [a, b, c, d, ...shown(x, y)];
  currentPen().polygon(points.map((point) => transformPoint(matrix, point)), colour(), lineWidth);
}

export const Renderer = {
  /** The colour of shapes and text. Each `draw` starts with white. */
  colour_mod: "#fff" as Colour,

  draw_circle(x: number, y: number, radius: number): void {
    currentPen().circle(...shown(x, y), radius, colour());
  },

  draw_circle_outline(x: number, y: number, radius: number, lineWidth = 1): void {
    currentPen().circle(...shown(x, y), radius, colour(), lineWidth);
  },

  /** It turns about its origin, which is measured from its top left. */
  draw_rectangle(x: number, y: number, width: number, height: number, radians = 0, originX = 0, originY = 0): void {
    Renderer.draw_rectangle_outline(x, y, width, height, radians, originX, originY, 0);
  },

  draw_rectangle_outline(x: number, y: number, width: number, height: number, ...rest: number[]): void {
    const [radians = 0, originX = 0, originY = 0, lineWidth = 1] = rest;
    const corners = cornersOf({ x: -originX, y: -originY, width, height });
    polygon(corners, x + originX, y + originY, radians, lineWidth || undefined);
  },

  draw_line(x1: number, y1: number, x2: number, y2: number, lineWidth = 1): void {
    polygon([{ x: x1, y: y1 }, { x: x2, y: y2 }], 0, 0, 0, lineWidth);
  },

  draw_polygon(vertices: readonly (readonly number[])[], x = 0, y = 0): void {
    polygon(vertices.map(([x, y]) => ({ x, y })), x, y, 0);
  },

  /** `font` is a size in pixels, or null for 8. */
  draw_font(font: number | null, text: unknown, x: number, y: number): void {
    const [size, content] = [font ?? 8, String(text)];
    const box = { width: size * content.length * 2, height: size * 2 * content.split("\n").length };
    const style = { family: "sans-serif", size, color: colour(), align: { x: 0, y: 0 } };
    currentPen().text({ content, matrix: translation(0, 0), ...box, ...style }, ...shown(x, y));
  },

  /** A string is the path of a whole image. */
  draw_sprite(given: Sprite | string, ...place: [x: number, y: number] | [frame: number, x: number, y: number]): void {
    const sprite = typeof given === "string" ? new Sprite(given) : given;
    const { width, height, scale_x, scale_y, frame_count } = sprite;
    const [pen, ms] = [currentPen(), sprite.delay * 1000];
    let frame = place.length === 3 ? place.shift()! : undefined;
    if (frame === undefined && ms > 0 && frame_count > 1) {
      frame = Math.floor(pen.time / ms);
      pen.changesAt((frame + 1) * ms);
    }
    const left = sprite.x + Math.floor(frame ?? sprite.frame) % frame_count * width;
    const matrix: Matrix = [scale_x, 0, 0, scale_y, -sprite.origin_x * scale_x, -sprite.origin_y * scale_y];
    const part = width > 0 ? { x: left, y: sprite.y, width, height } : undefined;
    pen.image(sprite.file, part, matrix, ...shown(place[0], place[1]));
  },
};
