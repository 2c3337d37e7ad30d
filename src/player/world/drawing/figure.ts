/** The pictures that need no tileset: a traveller for maps that give the player no tile, and a speech bubble. */
import type { Pen } from "../../../engine/world/entities/pen.ts";
import type { Grid } from "../../../format/map/baked_map.ts";
import type { Box, Point } from "../../../format/map/shapes.ts";
import type { DrawnMoment } from "./actors.ts";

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

/** The pictures are drawn for tiles of this many pixels. */
const TILE = 16;

const parsed = new Map<string, string[][]>();

/** Draws rows of palette letters standing on a point. */
function drawPixels(pen: Pen, grid: Grid, picture: string, at: Point, mirrored = false): void {
  if (!parsed.has(picture)) parsed.set(picture, picture.split(/\s+/).map((row) => [...row].map((key) => PALETTE[key])));
  const rows = parsed.get(picture)!;
  const ideal = Math.min(grid.tileWidth, grid.tileHeight) / TILE;
  const size = ideal < 1 ? ideal : Math.round(ideal * 2) / 2;
  const [width, height] = [rows[0].length * (mirrored ? -size : size), rows.length * size];
  pen.pixels(rows, { x: at.x - width / 2, y: at.y - height, width, height });
}

export function drawFigure(pen: Pen, { live, player: { x, y }, walked }: DrawnMoment): void {
  const [{ grid, player: { hitbox } }, { facing }] = [live.map, live.player];
  const body = facing === "down" ? FRONT : facing === "up" ? BACK : SIDE;
  const legs = walked ? STRIDES[Math.floor(walked / STRIDE_MS) % STRIDES.length] : STANDING;
  drawPixels(pen, grid, `${body} ${legs}`, { x, y: y + hitbox.y + hitbox.height }, facing === "left");
}

export function drawBubble(pen: Pen, grid: Grid, over: Box): void {
  drawPixels(pen, grid, BUBBLE, { x: over.x + over.width / 2, y: over.y - 1 });
}
