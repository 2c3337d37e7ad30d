/** Makes the entities of an ASCII map's cells from its templates. */
import { type AsciiTemplate, cellId, type Sprite, unpackRow } from "../../../format/map/ascii_map.ts";
import type { BakedMap, BakedObject } from "../../../format/map/baked_map.ts";
import type { Point } from "../../../format/map/shapes.ts";
import type { CellPosition } from "../entities/cells.ts";
import type { LiveMap } from "../live_map.ts";

/** What this part stores in `LiveMap.kept`. */
export interface KeptAscii {
  /** The player's fields that handlers have changed. */
  player?: { sprite?: Sprite | null; visible?: boolean };
  /** The map's size in cells, if `loadMap` has replaced its cells. */
  size?: CellPosition;
  /** The cell in the screen's top left corner. */
  corner?: Point;
  /** Set once the title has been shown. The module's deferred top-level calls run at the same time. */
  hasShownTitle?: boolean;
}

export function templateOf({ ascii }: BakedMap, symbol: unknown): AsciiTemplate | undefined {
  return ascii?.templates.find((template) => template.symbol === symbol);
}

export function cellObject({ grid }: BakedMap, template: AsciiTemplate, [column, row]: CellPosition): BakedObject {
  return {
    ...template.object,
    id: cellId(template, column, row),
    x: column * grid.tileWidth,
    y: row * grid.tileHeight,
  };
}

/** The cells of the templates that `fits` chooses, row by row. */
export function cellObjects(map: BakedMap, fits: (template: AsciiTemplate) => unknown): BakedObject[] {
  return (map.ascii?.rows ?? []).flatMap((packed, row) =>
    unpackRow(packed).flatMap((cell, column) => {
      const template = map.ascii!.templates[cell - 1];
      return template && fits(template) ? cellObject(map, template, [column, row]) : [];
    })
  );
}

/** The baked map is shared, so this game gets a copy with other bounds. */
export function resize(live: LiveMap, size: CellPosition): void {
  const { map } = live;
  (live.kept as KeptAscii).size = size;
  const bounds = { x: 0, y: 0, width: size[0] * map.grid.tileWidth, height: size[1] * map.grid.tileHeight };
  Object.assign(live, { map: { ...map, bounds } });
}
