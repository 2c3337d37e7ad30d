/** What the names in a cutscene command mean. */
import { cellAtPoint } from "../../../format/map/geometry.ts";
import { expectNumber, quote } from "../../values/expect.ts";
import type { Game } from "../../game.ts";
import { own } from "../../values/records.ts";
import { cellOf, type CellPosition } from "./cells.ts";
import { currentMap, type LiveMap } from "../live_map.ts";
import type { PlayerState } from "../state.ts";
import { Entity } from "./entity.ts";

export type Actor = Entity | PlayerState;

/** `player`, a key, a symbol of an ASCII map, or an id. */
export type Who = string | number;

export function mapInUse(game: Game): LiveMap {
  const live = currentMap(game);
  if (!live) throw new Error('The player is on no map. Use "enter_map" first.');
  return live;
}

/** Returns an empty list if the entities were removed. A key that the map never had is an error. */
export function actorsNamed(live: LiveMap, who: Who): Actor[] {
  if (who === "player") return [live.player];
  const found = live.entities.filter(({ id, key, symbol }) => [id, key ?? id, symbol ?? id].includes(who));
  const isKnown = found.length > 0 || typeof who === "number" || live.map.ascii ||
    live.map.objects.some(({ key }) => key && key === who);
  if (!isKnown) live.game.complain(`The map "${live.name}" has no entity ${quote(who)}.`);
  return found;
}

export function cellOfActor({ map }: LiveMap, actor: Actor): CellPosition {
  return actor instanceof Entity ? cellOf(actor) : cellAtPoint(map.grid, actor);
}

/** Reads a destination, which is a column and a row or a single name, and the duration that follows it. */
export function destination(live: LiveMap, to: Who, row?: number, ms?: number): { cell: CellPosition; ms?: number } {
  if (typeof to === "number" && row !== undefined) return { cell: [expectNumber(to), expectNumber(row)], ms };
  const entry = to === "player" ? undefined : own(live.map.entries, String(to));
  if (entry) return { cell: cellAtPoint(live.map.grid, entry), ms: row };
  const [actor] = actorsNamed(live, to);
  if (!actor) throw new Error(`Nothing on the map "${live.name}" is ${quote(to)}.`);
  return { cell: cellOfActor(live, actor), ms: row };
}
