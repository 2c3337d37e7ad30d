/** Shape and text objects, as SVG around the object's position. */
import sharp from "sharp";
import { escapeXml } from "../../../source/wording.ts";
import type { BakedText } from "../../../../format/map/baked_map.ts";
import { layOutText, wordsOf } from "../../../../format/map/text.ts";
import { boundsOf, type Box, cornersOf, growBox, type Matrix, transformPoint } from "../../../../format/map/shapes.ts";
import type { MapObject } from "../../tiled/model.ts";
import type { Bitmap } from "../atlas/compose.ts";

export interface Figure {
  svg: string;
  box: Box;
}

/** The grey of Tiled's objects, on a layer without a colour. */
const GREY = "#a0a0a4";
const POINT_RADIUS = 4;

export function shapeFigure({ shape, width, height }: MapObject, matrix: Matrix, color = GREY): Figure {
  const points = "points" in shape ? shape.points : cornersOf({ x: 0, y: 0, width, height });
  const radius = shape.kind === "capsule" ? Math.min(width, height) / 2 : 0;
  const element = "points" in shape
    ? `${shape.kind} points="${points.map(({ x, y }) => `${x},${y}`).join(" ")}"`
    : shape.kind === "point" || !(width && height)
    ? `circle r="${POINT_RADIUS}"`
    : shape.kind === "ellipse"
    ? `ellipse cx="${width / 2}" cy="${height / 2}" rx="${width / 2}" ry="${height / 2}"`
    : `rect width="${width}" height="${height}" rx="${radius}"`;
  const outline = (shift: number, paint: string) =>
    `<${element} transform="translate(${shift} ${shift}) matrix(${matrix})" stroke-width="2" ${paint}/>`;
  const fill = `fill="${escapeXml(color)}" fill-opacity="${shape.kind === "polyline" ? 0 : 0.2}"`;
  return {
    svg: outline(1, 'fill="none" stroke="#000"') + outline(0, `${fill} stroke="${escapeXml(color)}"`),
    box: growBox(boundsOf(points.map((point) => transformPoint(matrix, point))), 4 * POINT_RADIUS),
  };
}

export async function textFigure(text: BakedText): Promise<Figure> {
  const { width, height, matrix, size, family, bold, italic } = text;
  const widths = text.wrap ? await measureWords(text) : undefined;
  const decoration = [text.underline && "underline", text.strikeout && "line-through"].find(Boolean) || "none";
  const lines = layOutText(text, (word) => widths?.get(word) ?? 0).map(({ x, y, text }) =>
    `<text xml:space="preserve" x="${x}" y="${y}" text-decoration="${decoration}">${escapeXml(text)}</text>`
  );
  const style = [
    `font-family="${escapeXml(family)}, sans-serif" font-size="${size}" fill="${text.color}"`,
    `font-weight="${bold ? "bold" : "normal"}" font-style="${italic ? "italic" : "normal"}"`,
    `text-anchor="${["start", "middle", "end"][text.align.x * 2]}"`,
  ].join(" ");
  const box = `<svg width="${width}" height="${height}" ${style}>${lines.join("")}</svg>`;
  return {
    svg: `<g transform="matrix(${matrix})">${box}</g>`,
    box: boundsOf(cornersOf({ x: 0, y: 0, width, height }).map((corner) => transformPoint(matrix, corner))),
  };
}

/** The pixels of a part of a figure. */
export async function drawFigure({ svg }: Figure, { x, y, width, height }: Box): Promise<Bitmap> {
  const size = `width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}"`;
  const file = new TextEncoder().encode(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${svg}</svg>`);
  return { width, height, data: await sharp(file, { limitInputPixels: false }).ensureAlpha().raw().toBuffer() };
}

/** The size at which words are measured, and how much of one is. */
const SAMPLE_SIZE = 64;
const SAMPLE_LENGTH = 200;

async function measureWords({ content, family, size, bold, italic }: BakedText): Promise<Map<string, number>> {
  const font = `${family}, ${bold ? "bold " : ""}${italic ? "italic " : ""}${SAMPLE_SIZE}`;
  // Only ink is measured, so a word stands between bars to make its spaces count.
  const measure = async (word: string) =>
    (await sharp({ text: { text: `|${escapeXml(word.slice(0, SAMPLE_LENGTH))}|`, font, dpi: 72 } }).metadata()).width;
  const bars = await measure("");
  const widths = new Map<string, number>();
  for (const word of new Set(content.split("\n").flatMap(wordsOf).flatMap((word) => [word, word.trimEnd()]))) {
    widths.set(word, (await measure(word) - bars) * size / SAMPLE_SIZE);
  }
  return widths;
}
