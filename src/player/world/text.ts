import type { BakedText } from "../../format/baked_map.ts";
import { fontOf, layOutText } from "../../format/map_text.ts";

/** Where the lines lie below the baseline, and how thick they are, in sizes of the font. */
const UNDERLINE = 0.1;
const STRIKEOUT = -0.3;
const THICKNESS = 1 / 16;

/** Draws a text object from the context's origin, cut off at its box. */
export function drawText(context: CanvasRenderingContext2D, text: BakedText): void {
  context.save();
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
  context.restore();
}
