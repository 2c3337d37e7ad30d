/** Draws text and shapes on a map. */
import type { BakedText } from "../../../format/map/baked_map.ts";
import { fontOf, layOutText } from "../../../format/map/text.ts";
import type { Matrix, Point } from "../../../format/map/shapes.ts";
import type { CanvasPen } from "./pen.ts";

/** Where the lines lie below the baseline, and how thick they are, in sizes of the font. */
const UNDERLINE = 0.1;
const STRIKEOUT = -0.3;
const THICKNESS = 1 / 16;

export function drawText(pen: CanvasPen, text: BakedText, x: number, y: number): void {
  within(pen, text.matrix, x, y, () => writeText(pen.context, text));
}

export function drawPolygon(pen: CanvasPen, points: readonly Point[], color: string, lineWidth?: number): void {
  drawShape(pen, color, lineWidth, () => points.forEach(({ x, y }) => pen.context.lineTo(x, y)));
}

export function drawCircle(pen: CanvasPen, x: number, y: number, radius: number, color: string, lineWidth?: number) {
  drawShape(pen, color, lineWidth, () => pen.context.arc(x, y, Math.abs(radius), 0, 2 * Math.PI));
}

function drawShape(pen: CanvasPen, color: string, lineWidth: number | undefined, trace: () => void): void {
  const { context } = pen;
  within(pen, [1, 0, 0, 1, 0, 0], 0, 0, () => {
    context.beginPath();
    trace();
    context.closePath();
    Object.assign(context, { fillStyle: color, strokeStyle: color, lineWidth });
    if (lineWidth) context.stroke();
    else context.fill();
  });
}

function within(pen: CanvasPen, [a, b, c, d, left, top]: Matrix, x: number, y: number, draw: () => void): void {
  const { context, view, view: { zoom } } = pen;
  const [e, f] = [Math.round((left + x - view.x) * zoom), Math.round((top + y - view.y) * zoom)];
  context.save();
  context.setTransform(a * zoom, b * zoom, c * zoom, d * zoom, e, f);
  pen.strokes++;
  pen.hasDetail = true;
  draw();
  context.restore();
}

/** It starts at the context's origin, and is cut off at its box. */
function writeText(context: CanvasRenderingContext2D, text: BakedText): void {
  context.beginPath();
  context.rect(0, 0, text.width, text.height);
  context.clip();
  context.font = fontOf(text);
  context.fillStyle = text.color;
  context.textAlign = "left";
  const widthOf = (words: string) => context.measureText(words).width;
  for (const line of layOutText(text, widthOf)) {
    const width = widthOf(line.text);
    const left = line.x - width * text.align.x;
    const rule = (below: number) => context.fillRect(left, line.y + below * text.size, width, THICKNESS * text.size);
    context.fillText(line.text, left, line.y);
    if (text.underline) rule(UNDERLINE);
    if (text.strikeout) rule(STRIKEOUT);
  }
}
