/** A generated map with a crowd on it, as a Storykiln game. The peer reads the same files. */
import type { Files } from "../../tests/support/files.ts";
import { png } from "../../tests/support/maps.ts";

export const TILE = 16;
export const ENTITIES = 1000;

/** Every fourth entity circles within the first view, which is this many tiles. The others are all over the map. */
const VIEW = { width: 20, height: 11 };

const TILES = 8;
const sheet = await png(TILES * TILE, TILE, (x, y) => [40 + (x >> 4) * 28, 150 - x % TILE * 4, 60 + y * 8]);

/** The same for the same number, from 0 up to 1. */
function noise(number: number): number {
  const mixed = Math.imul(number ^ number >>> 15, 0x2c1b3c6d);
  return (Math.imul(mixed ^ mixed >>> 12, 0x297a2d39) >>> 0) / 2 ** 32;
}

function walkers(size: number) {
  return Array.from({ length: ENTITIES }, (_, index) => {
    const { width, height } = index % 4 === 0 ? VIEW : { width: size - 4, height: size - 4 };
    const x = Math.round((size / 2 + (noise(2 * index + 1) - 0.5) * width) * TILE);
    const y = Math.round((size / 2 + (noise(2 * index + 2) - 0.5) * height) * TILE);
    return { id: index + 2, type: "Walker::Walker", gid: TILES, x, y, width: TILE, height: TILE };
  });
}

/** Full ground of four tiles, with a detail on every tenth cell. */
function mapOf(size: number, isIdleGrid: boolean) {
  const layer = (name: string, gid: (chance: number) => number) => {
    const data = Array.from({ length: size * size }, (_, at) => gid(noise(at + name.length * size * size)));
    return { type: "tilelayer", name, x: 0, y: 0, width: size, height: size, opacity: 1, visible: true, data };
  };
  const middle = size / 2 * TILE;
  const player = { id: 1, type: "player", gid: TILES - 1, x: middle, y: middle, width: TILE, height: TILE };
  const crowd = walkers(size).map((walker) => isIdleGrid ? { ...walker, type: "" } : walker);
  const image = { image: "sheet.png", imagewidth: TILES * TILE, imageheight: TILE, margin: 0, spacing: 0 };
  const tileSize = { tilewidth: TILE, tileheight: TILE };
  return {
    type: "map",
    orientation: "orthogonal",
    width: size,
    height: size,
    ...tileSize,
    properties: [{ name: "movement", type: "string", value: isIdleGrid ? "grid" : "free" }],
    tilesets: [{ firstgid: 1, name: "sheet", columns: TILES, tilecount: TILES, ...image, ...tileSize }],
    layers: [
      layer("ground", (chance) => 1 + Math.floor(chance * 4)),
      layer("details", (chance) => chance < 0.1 ? 5 + Math.floor(chance * 20) : 0),
      { type: "objectgroup", name: "objects", opacity: 1, visible: true, objects: [player, ...crowd] },
    ],
  };
}

/** The body of an entity's `update`, for both engines. */
export const CIRCLING = "this.turn += 0.05; this.x += Math.cos(this.turn) * 0.5; this.y += Math.sin(this.turn) * 0.5;";

export function worldGame(size: number, isIdleGrid = false): Files {
  return {
    "scripts/main.narrat": "main:\n  enter_map field\n",
    "maps/field.tmj": JSON.stringify(mapOf(size, isIdleGrid)),
    "maps/sheet.png": sheet,
    "objects/Walker.js": `export class Walker { create() { this.turn = this.x; } update() { ${CIRCLING} } }`,
  };
}
