/** The pictures that need no tileset: a traveller for maps that give the player no tile, and a speech bubble. */
import type { Facing } from "../../format/baked_map.ts";
import type { Point } from "../../format/shapes.ts";

const PALETTE: Readonly<Record<string, string>> = {
  o: "#241a26",
  h: "#6b3d27",
  H: "#96592f",
  s: "#f6c9a0",
  c: "#d9542f",
  C: "#a5372a",
  y: "#ffd873",
  b: "#39406b",
  w: "#fffaf0",
  _: "#0004",
};

const CROWN = "...oooooo... ..ohHHHHho.. .ohHHhhhhho. .ohhhhhhhho.";
const FRONT = `${CROWN} .ohsshhssho. .ohsossosho. .ossossosso. ..osssssso.. ..oyyyyyyo.. .occcccycco.
  osoccccyCoso .ooCCCCCCoo.`;
const BACK = `${CROWN} .ohhhhhhhho. .ohhhhhhhho. .oshhhhhhso. ..ohhhhhho.. ..oyyyyyyo.. .occcccccco.
  osocccccCoso .ooCCCCCCoo.`;
const SIDE = `${CROWN} .ohhhhsssho. .ohhhsssoso. .ohhssssoso. ..ohssssso.. .oyyyyyyyo.. .oyoccccco..
  ..oocssCco.. ..oCCCCCCo..`;
const STANDING = "..obboobbo.. .._oo__oo_.. ..________..";
const STRIDES = [
  "..obboobbo.. ..obbo_oo_.. .._oo_____..",
  STANDING,
  "..obboobbo.. .._oo_obbo.. .._____oo_..",
  STANDING,
];
const STRIDE_MS = 110;

const BUBBLE = ".ooooooo. owwwwwwwo owowowowo owwwwwwwo .ooowooo. ....o....";

/** Draws rows of palette letters standing on a point. */
function drawPixels(context: CanvasRenderingContext2D, picture: string, at: Point, size: number, mirrored = false) {
  const rows = picture.split(/\s+/);
  context.setTransform(mirrored ? -size : size, 0, 0, size, Math.round(at.x), Math.round(at.y));
  rows.forEach((row, y) => {
    [...row].forEach((letter, x) => {
      if (letter === ".") return;
      context.fillStyle = PALETTE[letter];
      context.fillRect(x - (row.length >> 1), y - rows.length, 1, 1);
    });
  });
}

/** `size` is that of one of the figure's pixels on the canvas. `walked` is in milliseconds, and 0 at rest. */
export function drawFigure(context: CanvasRenderingContext2D, at: Point, size: number, facing: Facing, walked: number) {
  const body = facing === "down" ? FRONT : facing === "up" ? BACK : SIDE;
  const legs = walked ? STRIDES[Math.floor(walked / STRIDE_MS) % STRIDES.length] : STANDING;
  drawPixels(context, `${body} ${legs}`, at, size, facing === "left");
}

export function drawBubble(context: CanvasRenderingContext2D, at: Point, size: number): void {
  drawPixels(context, BUBBLE, at, size);
}
