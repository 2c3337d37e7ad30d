/** The actions by which the player moves. One that comes while a script runs does nothing. */
import type { Facing } from "../../../format/map/baked_map.ts";
import type { Point } from "../../../format/map/shapes.ts";
import type { Game } from "../../game.ts";
import type { Entity } from "../entities/entity.ts";
import { STEP_MS } from "../events/clock.ts";
import { schedule } from "../events/tasks.ts";
import { currentMap, type LiveMap } from "../live_map.ts";
import { interact } from "./interaction.ts";
import { touch } from "../reactions/touch_tasks.ts";
import { DIRECTIONS, touchEvent, tryStep, zonesAt } from "./touch.ts";

export type Button = "UP" | "DOWN" | "LEFT" | "RIGHT" | "ACTION";

export const facingFor = (button: Exclude<Button, "ACTION">) => button.toLowerCase() as Facing;

/** Whether the player is on a map and free to move. */
export function canWalk(game: Game): boolean {
  const player = game.state.world?.player;
  return player !== undefined && !player.held && !game.running && !game.fault;
}

/** One input: a walk of one tile, or ACTION. */
export function press(game: Game, button: Button): void {
  const live = canWalk(game) && currentMap(game);
  if (!live || !live.hasPlayer) return;
  if (live.map.movement && button !== "ACTION" && crossEdge(live, live.player, facingFor(button))) return;
  if (live.parts.some((part) => part.press?.(live, button))) return;
  if (button === "ACTION") return interact(live);
  const { x, y } = DIRECTIONS[facingFor(button)];
  step(live, { x: x * live.map.grid.tileWidth, y: y * live.map.grid.tileHeight }, true);
}

/**
 * Walks in a direction for `STEP_MS`. `isNewPush` says that the player had let go before: leaning on an object is one
 * touch, and pushing it again is another. The step is no longer than `limit`, so that it can end on a waypoint.
 */
export function walk(game: Game, { x, y }: Point, isNewPush = false, limit = Infinity): void {
  const live = canWalk(game) && currentMap(game);
  if (!live || !live.hasPlayer) return;
  const scale = Math.min(limit, live.map.player.speed * STEP_MS / 1000) / Math.sqrt(x * x + y * y);
  if (scale > 0 && scale < Infinity) step(live, { x: x * scale, y: y * scale }, isNewPush);
}

/** Sends events to the zones that have moved onto the player, or off them. */
export function noticeZones(live: LiveMap): void {
  if (!live.hasPlayer || live.map.movement) return;
  const leanedOn = live.player.touching.flatMap((id) => live.entity(id) ?? []).filter(({ solid }) => solid);
  const inside = zonesAt(live, live.player);
  tellTouched(live, inside.filter(({ id }) => !live.player.touching.includes(id)), [...inside, ...leanedOn]);
}

function crossEdge(live: LiveMap, from: Point, facing: Facing): boolean {
  return live.parts.some((part) => part.crossEdge?.(live, from, facing));
}

function step(live: LiveMap, move: Point, isNewPush: boolean): void {
  const { player } = live;
  const { to, entered, inside, struck } = tryStep(live, player, move);
  const isNew = ({ id }: Entity) => !player.touching.includes(id);
  const bumped = struck.filter((entity) => isNewPush || isNew(entity)).slice(0, 1);
  const begun = [...new Set([...entered, ...inside].filter(isNew).concat(bumped))];
  // If this step touches something new, its handlers run first, and the player crosses the edge on the next step.
  if (begun.length === 0) {
    if (move.x && crossEdge(live, to, move.x < 0 ? "left" : "right")) return;
    if (move.y && crossEdge(live, to, move.y < 0 ? "up" : "down")) return;
  }
  Object.assign(player, to, { facing: facingOf(move, player.facing) });
  tellTouched(live, begun, [...inside, ...struck]);
}

function tellTouched(live: LiveMap, begun: Entity[], touched: Entity[]): void {
  const { player } = live;
  const before = player.touching;
  if (before.length + begun.length + touched.length === 0) return;
  player.touching = [...new Set(touched.map(({ id }) => id))];
  const leaveIfOut = (id: number): void => {
    if (!player.touching.includes(id) && !live.entity(id)?.solid) schedule(live.game, ["tell", id, "leave"]);
  };
  before.forEach(leaveIfOut);
  for (const entity of begun) {
    touch(live, entity, touchEvent(entity)!);
    leaveIfOut(entity.id);
  }
}

/** On a diagonal, the player keeps facing the same way if that is one of the diagonal's two directions. */
function facingOf({ x, y }: Point, before: Facing): Facing {
  const across = x < 0 ? "left" : "right";
  const along = y < 0 ? "up" : "down";
  if (Math.abs(x) === Math.abs(y)) return before === along ? along : across;
  return Math.abs(x) > Math.abs(y) ? across : along;
}
