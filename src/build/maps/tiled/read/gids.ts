import { ContentError, type Position } from "../../../source/diagnostics.ts";
import { GID_MASK, gidSpan } from "../cells.ts";
import type { TilesetUse } from "../model.ts";

/** Returns the index of the first cell whose gid no tileset has, or -1. Flags on empty cells are cleared on the way. */
export function findStrayGid(cells: Uint32Array, tilesets: readonly TilesetUse[]): number {
  const ranges = new Map<TilesetUse, number>();
  let low = 0;
  let high = 0;
  for (let index = 0; index < cells.length; index++) {
    const gid = cells[index] & GID_MASK;
    if (gid >= low && gid < high) continue;
    if (gid === 0) {
      if (cells[index] !== 0) cells[index] = 0;
      continue;
    }
    let place = tilesets.length - 1;
    while (place >= 0 && tilesets[place].firstGid > gid) place--;
    if (place < 0) return index;
    const use = tilesets[place];
    if (!use.tileset.image && use.tileset.tiles.size === use.tileset.tileCount) {
      // The ids of a collection have gaps where tiles were removed.
      if (!use.tileset.tiles.has(gid - use.firstGid)) return index;
      low = gid;
      high = gid + 1;
      continue;
    }
    if (!ranges.has(use)) ranges.set(use, gidSpan(use.tileset));
    low = use.firstGid;
    high = Math.min(low + ranges.get(use)!, tilesets[place + 1]?.firstGid ?? Infinity);
    if (gid >= high) return index;
  }
  return -1;
}

export function strayGid(what: string, cell: number, at: Position): ContentError {
  return new ContentError(at, "bad-gid", `${what} has the gid ${cell & GID_MASK}, which is outside every tileset.`);
}
