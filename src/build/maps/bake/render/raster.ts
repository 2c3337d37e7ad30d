/** Draws pictures on a picture without smoothing. It blends in premultiplied bytes, and so rounds as Tiled does. */
import { boundsOf, type Box, cornersOf, type Matrix, transformPoint } from "../../../../format/map/shapes.ts";
import type { Bitmap } from "../atlas/compose.ts";

/** A pixel's middle that lies on the edge between two source pixels takes the earlier one. */
const NUDGE = 1e-6;

export class Raster {
  readonly #data: Uint8Array;

  constructor(readonly width: number, readonly height: number) {
    this.#data = new Uint8Array(width * height * 4);
  }

  /** Draws a part of `source` through `matrix`. */
  draw(source: Bitmap, part: Box, matrix: Matrix, opacity: number): void {
    const [a, b, c, d, e, f] = matrix;
    const area = a * d - b * c;
    const box = boundsOf(cornersOf({ ...part, x: 0, y: 0 }).map((corner) => transformPoint(matrix, corner)));
    const [left, right] = [Math.max(0, Math.floor(box.x)), Math.min(this.width, box.x + box.width)];
    const [top, bottom] = [Math.max(0, Math.floor(box.y)), Math.min(this.height, box.y + box.height)];
    const strength = Math.floor(Math.min(1, opacity) * 256) * 255 >> 8;
    if (!area || strength <= 0) return;
    const [pixels, data] = [this.#data, source.data];
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        const x = column + 0.5 - NUDGE - e;
        const y = row + 0.5 - NUDGE - f;
        const u = Math.floor((d * x - c * y) / area);
        const v = Math.floor((a * y - b * x) / area);
        if (u < 0 || v < 0 || u >= part.width || v >= part.height) continue;
        const from = ((part.y + v) * source.width + part.x + u) * 4;
        const to = (row * this.width + column) * 4;
        const own = data[from + 3];
        if (own === 0) continue;
        const alpha = scale(own, strength);
        for (let channel = 0; channel < 3; channel++) {
          pixels[to + channel] = alpha === 255
            ? data[from + channel]
            : scale(scale(data[from + channel], own), strength) + scale(pixels[to + channel], 255 - alpha);
        }
        pixels[to + 3] = alpha + scale(pixels[to + 3], 255 - alpha);
      }
    }
  }

  /** Ends the drawing. */
  finish(): Bitmap {
    const data = this.#data;
    for (let at = 0; at < data.length; at += 4) {
      const alpha = data[at + 3];
      if (alpha === 0 || alpha === 255) continue;
      for (let channel = at; channel < at + 3; channel++) data[channel] = Math.round(data[channel] * 255 / alpha);
    }
    return { width: this.width, height: this.height, data };
  }
}

/** Multiplies two bytes that stand for fractions. */
function scale(value: number, factor: number): number {
  const product = value * factor;
  return (product + (product >> 8) + 128) >> 8;
}
