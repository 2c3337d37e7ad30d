/** The player as a map's handlers see them. */
import type { Sprite } from "../../../format/map/ascii_map.ts";
import { cellAtPoint } from "../../../format/map/geometry.ts";
import type { CellPosition } from "../entities/cells.ts";
import { type Hitbox, hitboxOver } from "../geometry/hitbox.ts";
import { placePlayer, type Turns } from "../movement/turns.ts";
import type { LiveMap } from "../live_map.ts";
import { DIRECTIONS } from "../movement/touch.ts";
import type { KeptAscii } from "./templates.ts";

export interface GridPlayer {
  sprite: Sprite | null;
  visible: boolean;
  position: CellPosition;
  /** The last step that was tried, such as `[-1, 0]`. */
  readonly direction: CellPosition;
  /** In the map's pixels. With `hitbox`, they let an entity test for `colliding` with the player. */
  readonly x: number;
  readonly y: number;
  readonly hitbox: Hitbox;
}

export function looksOf(live: LiveMap): Pick<GridPlayer, "sprite" | "visible"> {
  return { sprite: null, visible: true, ...live.map.ascii?.player, ...(live.kept as KeptAscii).player };
}

export function playerOf(live: LiveMap): GridPlayer {
  const kept = live.kept as KeptAscii & Turns;
  return {
    get sprite() {
      return looksOf(live).sprite;
    },
    set sprite(sprite) {
      kept.player = { ...kept.player, sprite };
    },
    get visible() {
      return looksOf(live).visible;
    },
    set visible(visible) {
      kept.player = { ...kept.player, visible };
    },
    get x() {
      return live.player.x;
    },
    get y() {
      return live.player.y;
    },
    get hitbox() {
      return hitboxOver(live.map.player.hitbox);
    },
    get position() {
      return cellAtPoint(live.map.grid, live.player);
    },
    set position([column, row]) {
      if (!Number.isFinite(column + row)) throw new Error(`Expected a column and a row, not ${column} and ${row}.`);
      placePlayer(live, [column, row]);
    },
    get direction(): CellPosition {
      const { x, y } = DIRECTIONS[live.player.facing];
      return kept.hasMoved || !live.map.movement ? [x, y] : [0, 0];
    },
  };
}
