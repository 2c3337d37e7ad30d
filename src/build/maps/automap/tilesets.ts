import { ContentError } from "../../source/diagnostics.ts";
import { allLayers, GID_MASK, gidSpan, isSameTileset, tileOf } from "../tiled/cells.ts";
import type { TileMap, Tileset, TilesetUse } from "../tiled/model.ts";

/** The tileset of the working map that stands for one of a rule map. It is appended if there is none. */
export function adoptTileset(map: TileMap, wanted: Tileset): Tileset {
  const fits = (tileset: Tileset) =>
    wanted.file ? isSameTileset(tileset, wanted) : looksOf(tileset) === looksOf(wanted);
  const found = map.tilesets.find(({ tileset }) => fits(tileset));
  if (!found) append(map.tilesets, wanted);
  return found?.tileset ?? wanted;
}

/** A tileset that has grown since the map was saved has tiles for which the map has no gids yet. */
export function makeRoomForAllTiles(map: TileMap): void {
  const { tilesets } = map;
  const cramped = tilesets.some((use, i) => use.firstGid + gidSpan(use.tileset) > tilesets[i + 1]?.firstGid);
  if (cramped) renumber(map, [], tilesets.map(({ tileset }) => tileset));
}

/** Of the tilesets after the map's own, keeps those in use, and in reverse order as Tiled does. */
export function dropUnusedTilesets(map: TileMap, ownCount: number): void {
  const added = map.tilesets.slice(ownCount);
  if (added.length === 0) return;
  const gids = new Set<number>();
  const used = new Set<Tileset | undefined>();
  for (const layer of allLayers(map)) {
    if (layer.kind === "objects") { for (const { tile } of layer.objects) used.add(tile?.tileset); }
    if (layer.kind !== "tiles") continue;
    const { cells } = layer;
    const { firstGid } = added[0];
    for (let i = 0; i < cells.length; i++) if ((cells[i] & GID_MASK) >= firstGid) gids.add(cells[i] & GID_MASK);
  }
  for (const gid of gids) used.add(tileOf(map, gid)?.tileset);
  const kept = added.map(({ tileset }) => tileset).filter((tileset) => used.has(tileset));
  renumber(map, map.tilesets.slice(0, ownCount), kept.reverse());
}

function renumber(map: TileMap, fixed: TilesetUse[], moved: Tileset[]): void {
  const before = map.tilesets;
  map.tilesets = [...fixed];
  for (const tileset of moved) append(map.tilesets, tileset);
  const shifts = before.map((use, place) => {
    const now = place < fixed.length ? use : map.tilesets.find(({ tileset }) => tileset === use.tileset) ?? use;
    return now.firstGid - use.firstGid;
  });
  if (shifts.every((shift) => shift === 0)) return;
  for (const layer of allLayers(map)) {
    if (layer.kind !== "tiles") continue;
    // They may still be the cells of the original map.
    const cells = layer.cells = layer.cells.slice();
    for (let i = 0; i < cells.length; i++) {
      let place = before.length - 1;
      while (place >= 0 && before[place].firstGid > (cells[i] & GID_MASK)) place--;
      if (place >= 0) cells[i] += shifts[place];
    }
  }
}

function append(uses: TilesetUse[], tileset: Tileset): void {
  const last = uses.at(-1);
  const firstGid = last ? last.firstGid + Math.max(1, gidSpan(last.tileset)) : 1;
  if (firstGid + gidSpan(tileset) > GID_MASK) {
    throw new ContentError(
      tileset.at,
      "too-large",
      `The tileset "${tileset.name}" takes the map past ${GID_MASK} gids.`,
    );
  }
  uses.push({ firstGid, tileset });
}

function looksOf({ image, tiles, tileWidth, tileHeight, tileCount, spacing, margin, tileOffset }: Tileset): string {
  const images = image?.file ?? [...tiles.values()].map((tile) => [tile.id, tile.image?.file]);
  return JSON.stringify([images, tileWidth, tileHeight, tileCount, spacing, margin, tileOffset.x, tileOffset.y]);
}
