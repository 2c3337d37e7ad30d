/** Small Tiled maps, written inline. */
import sharp from "sharp";

export type Rgb = [red: number, green: number, blue: number];

export const GRASS: Rgb = [70, 140, 70];
export const STONE: Rgb = [110, 110, 130];
export const GOLD: Rgb = [240, 200, 40];
export const WATER: Rgb = [40, 90, 220];

export async function png(width: number, height: number, colour: (x: number, y: number) => Rgb) {
  const pixels = Array.from({ length: width * height }, (_, at) => colour(at % width, Math.floor(at / width)));
  const image = sharp(new Uint8Array(pixels.flat()), { raw: { width, height, channels: 3 } });
  return new Uint8Array(await image.png().toBuffer());
}

/** Four plain tiles of 16 pixels. */
export const SHEET = await png(64, 16, (x) => [GRASS, STONE, GOLD, WATER][x >> 4]);

export function properties(values: Record<string, string | number | boolean>) {
  const types: Record<string, string> = { string: "string", number: "float", boolean: "bool" };
  const list = Object.entries(values).map(([name, value]) =>
    `<property name="${name}" type="${types[typeof value]}" value="${value}"/>`
  );
  return `<properties>${list.join("")}</properties>`;
}

export function tileShapes(id: number, objects: string) {
  return `<tile id="${id}"><objectgroup>${objects}</objectgroup></tile>`;
}

/** The stone tile blocks its whole cell. */
export function tileset(tiles = "") {
  return `<tileset firstgid="1" name="sheet" tilewidth="16" tileheight="16" tilecount="4" columns="4">
<image source="sheet.png" width="64" height="16"/>${
    tileShapes(1, '<object x="0" y="0" width="16" height="16"/>')
  }${tiles}</tileset>`;
}

const GIDS: Record<string, number> = { _: 0, ".": 1, "#": 2, $: 3, "~": 4, F: 0x80000003 };

/** Rows are parted by spaces: `_` is empty, `.` grass, `#` stone, `$` gold, `F` flipped gold and `~` water. */
export function tileLayer(picture: string, attributes = 'name="ground"', inner = "") {
  const rows = picture.trim().split(/\s+/);
  return `<layer ${attributes} width="${rows[0].length}" height="${rows.length}">${inner}
<data encoding="csv">${[...rows.join("")].map((symbol) => GIDS[symbol])}</data></layer>`;
}

/** An object of one cell: a rectangle, or with `gid` a tile. */
export function object(id: number, column: number, row: number, attributes = "", values = {}) {
  const y = (row + (attributes.includes("gid=") ? 1 : 0)) * 16;
  const place = `x="${column * 16}" y="${y}" width="16" height="16"`;
  return `<object id="${id}" ${attributes} ${place}>${properties(values)}</object>`;
}

/** Each object gets a line of its own. */
export function objectLayer(...objects: string[]) {
  return `<objectgroup name="objects">\n${objects.join("\n")}</objectgroup>`;
}

/** The map has the size of its first tile layer. */
export function tmx(layers: string, tilesets = tileset(), attributes = 'orientation="orthogonal"') {
  const [size] = layers.match(/width="\d+" height="\d+"/)!;
  return `<map ${attributes} ${size} tilewidth="16" tileheight="16">\n${tilesets}\n${layers}</map>`;
}
