/** The entry points, and the player's body and pictures. */
import { didYouMean } from "../../../source/suggest.ts";
import type { BakedObject, BakedPlayer, Entry, Facing } from "../../../../format/map/baked_map.ts";
import type { Box } from "../../../../format/map/shapes.ts";
import { FLIP_HORIZONTAL } from "../../tiled/cells.ts";
import type { MapObject, Tile, TileReference } from "../../tiled/model.ts";
import { NO_TINT } from "../atlas/tile_table.ts";
import type { Baking } from "../baking.ts";
import { snap } from "../bodies/outlines.ts";
import { DEFAULT_ENTRY, DEFAULT_SPEED, FACINGS, HITBOX, MAX_SPEED } from "../conventions.ts";
import { keyOf } from "./objects.ts";
import { marksOf } from "../properties.ts";

/** An object of class `player`. */
export interface EntryObject {
  object: MapObject;
  placed: BakedObject;
}

/** The default entry point comes first. */
export function orderEntries(entries: EntryObject[]): EntryObject[] {
  const rank = ({ object }: EntryObject) => keyOf(marksOf(object)) === DEFAULT_ENTRY ? 0 : 1;
  return entries.toSorted((a, b) => rank(a) - rank(b));
}

function hitboxOf({ grid }: Baking): Box {
  // The box must fit a diamond, which is half as roomy as its bounds.
  const room = grid.orientation === "isometric" || grid.orientation === "staggered" ? 0.5 : 1;
  const half = snap({ x: grid.tileWidth * HITBOX.width * room / 2, y: grid.tileHeight * HITBOX.height * room / 2 });
  return { x: -half.x, y: -half.y, width: 2 * half.x, height: 2 * half.y };
}

/** A picture stands where Tiled shows it. Any other object marks the player's feet with its middle. */
export function bakeEntry(baking: Baking, { object, placed: { x, y, box } }: EntryObject): Entry {
  const down = object.tile ? box.height + hitboxOf(baking).y : box.height / 2;
  return { ...snap({ x: x + box.x + box.width / 2, y: y + box.y + down }), facing: facingOf(baking, object) ?? "down" };
}

export function bakePlayer(baking: Baking, entries: EntryObject[]): BakedPlayer {
  const objects = entries.map(({ object }) => object);
  const pictured = objects.find(({ tile }) => tile);
  return {
    hitbox: hitboxOf(baking),
    speed: speedOf(baking, objects) * Math.sqrt(baking.grid.tileWidth * baking.grid.tileHeight),
    ...(pictured?.tile && { sprites: spritesOf(baking, pictured, pictured.tile) }),
  };
}

function speedOf({ report }: Baking, objects: MapObject[]): number {
  for (const object of objects) {
    const { speed } = marksOf(object).properties;
    if (speed === undefined) continue;
    if (Number(speed) > 0 && Number(speed) <= MAX_SPEED) return Number(speed);
    const message = `"speed" must be above 0 and at most ${MAX_SPEED} tiles a second, but is ${JSON.stringify(speed)}.`;
    report.error(object.at, "bad-property", message);
  }
  return DEFAULT_SPEED;
}

function facingOf({ report }: Baking, part: MapObject | Tile): Facing | undefined {
  const { properties } = marksOf(part);
  const value = String(properties.facing ?? properties.initialFacing ?? "").trim();
  const facing = FACINGS.find((name) => name === value.toLowerCase());
  if (value && !facing) {
    const message = `"facing" must be up, down, left or right, but is "${value}".${didYouMean(value, FACINGS)}`;
    report.warn(part.at, "bad-property", message);
  }
  return facing;
}

function spritesOf(baking: Baking, object: MapObject, { tileset, id, flags }: TileReference): BakedPlayer["sprites"] {
  const { table } = baking;
  const own = tileset.tiles.get(id);
  // In a sheet of several characters, the player's other sides share their tile's class or lie nearest to it.
  const isStranger = (tile: Tile) => Number(tile.className !== (own?.className ?? ""));
  const tiles = [...tileset.tiles.values()]
    .sort((a, b) => isStranger(a) - isStranger(b) || Math.abs(a.id - id) - Math.abs(b.id - id));
  const sideOf = (facing: Facing) => tiles.find((tile) => facingOf(baking, tile) === facing)?.id;
  const { width, height } = table.pictureOf(tileset, id, object.at);
  const [scaleX, scaleY] = [(object.width || width) / width, (object.height || height) / height];
  const sprite = (facing: Facing, opposite?: Facing): NonNullable<BakedObject["sprite"]> => {
    const [side, other] = [sideOf(facing), opposite && sideOf(opposite)];
    const mirrored = side === undefined && (other !== undefined || (flags & FLIP_HORIZONTAL) !== 0);
    const tile = table.addTile(tileset, side ?? other ?? id, NO_TINT, object.at);
    const [across, size] = [mirrored ? -scaleX : scaleX, table.tiles[tile]];
    return {
      tile,
      matrix: [across, 0, 0, scaleY, -across * size.width / 2, -hitboxOf(baking).y - scaleY * size.height],
    };
  };
  return { down: sprite("down"), up: sprite("up"), left: sprite("left", "right"), right: sprite("right", "left") };
}
