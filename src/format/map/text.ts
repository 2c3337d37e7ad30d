/** Lays out a text object. The caller supplies the function that measures text. */
import type { BakedText } from "./baked_map.ts";
import type { Point } from "./shapes.ts";

/** These are fractions of the font size, with values that are typical of most fonts. */
const ASCENT = 0.93;
const LINE_HEIGHT = 1.17;

/** The point is on the baseline: its start, middle or end, as the text is aligned. */
export interface TextLine extends Point {
  text: string;
}

/** Each word with the spaces that follow it. */
export function wordsOf(paragraph: string): string[] {
  return paragraph.split(/(?<= )(?! )/);
}

export function layOutText(text: BakedText, widthOf: (word: string) => number): TextLine[] {
  const lines = (text.translation ?? text.content).split("\n").flatMap((line) =>
    text.wrap ? wrap(line, text.width, widthOf) : [line]
  );
  const top = (text.height - lines.length * LINE_HEIGHT * text.size) * text.align.y;
  return lines.map((line, index) => ({
    text: line.trimEnd(),
    x: text.width * text.align.x,
    y: top + (ASCENT + index * LINE_HEIGHT) * text.size,
  }));
}

function wrap(paragraph: string, width: number, widthOf: (word: string) => number): string[] {
  const lines = [""];
  let used = 0;
  for (const word of wordsOf(paragraph)) {
    if (used > 0 && used + widthOf(word.trimEnd()) > width) {
      lines.push("");
      used = 0;
    }
    lines[lines.length - 1] += word;
    used += widthOf(word);
  }
  return lines;
}

/** The value of CSS's `font`. */
export function fontOf({ italic, bold, size, family }: BakedText): string {
  const name = /^(serif|sans-serif|monospace|cursive|fantasy)$/.test(family) ? family : `"${family}"`;
  return `${italic ? "italic " : ""}${bold ? "bold " : ""}${size}px ${name}, sans-serif`;
}
