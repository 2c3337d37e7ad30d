/** Draws what a `sprite` field says. */
import { type AsciiMap, parseRows, pictureKey, type Sprite } from "../../../format/map/ascii_map.ts";
import type { BakedMap } from "../../../format/map/baked_map.ts";
import { own } from "../../values/records.ts";
import type { Pen } from "../entities/pen.ts";

type Pixels = (string | undefined)[][];

/** The characters that stand for the palette's colours. Any other is clear. */
export const PALETTE_CHARACTERS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The pen identifies a picture by its array, so each sprite is parsed only once. */
const parsed = new WeakMap<AsciiMap, Map<Sprite, Pixels>>();

function pixelsOf(ascii: AsciiMap, sprite: string | number): Pixels {
  const known = parsed.get(ascii) ?? new Map<Sprite, Pixels>();
  let pixels = known.get(sprite);
  if (!pixels) {
    const rows = typeof sprite === "number"
      ? [[ascii.colors[sprite]]]
      : parseRows(sprite).map((row) => row.map((character) => ascii.colors[PALETTE_CHARACTERS.indexOf(character)]));
    const length = Math.max(1, ...rows.map((row) => row.length));
    pixels = rows.map((row) => Array.from({ length }, (_, column) => row[column]));
    parsed.set(ascii, known.set(sprite, pixels));
  }
  return pixels;
}

/** `x` and `y` are the top left of the cell. */
export function drawSprite({ ascii, grid }: BakedMap, pen: Pen, sprite: Sprite | null, x: number, y: number): void {
  if (!ascii || (!sprite && sprite !== 0)) return;
  const picture = typeof sprite !== "number" && own(ascii.pictures, pictureKey(sprite));
  if (picture) return pen.tile(picture.tile, picture.matrix, x, y);
  const pixels = typeof sprite === "object" ? [] : pixelsOf(ascii, sprite);
  if (pixels.length === 0) return;
  // A lone colour fills the cell. Rows keep their pixels, and shrink only if they would not fit.
  const [width, height] = [pixels[0].length, pixels.length];
  const scale = Math.min(grid.tileWidth / width, grid.tileHeight / height, 1);
  const size = width * height === 1
    ? { width: grid.tileWidth, height: grid.tileHeight }
    : { width: width * scale, height: height * scale };
  pen.pixels(pixels, { x, y, ...size });
}
