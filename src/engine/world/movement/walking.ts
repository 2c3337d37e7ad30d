/** The actions by which the player moves. One that comes while a script runs does nothing. */
import type { Facing } from "../../../format/baked_map.ts";
import type { Point } from "../../../format/shapes.ts";
import type { Game } from "../../game.ts";
import type { Entity } from "../entities/entity.ts";
import { STEP_MS } from "../events/clock.ts";
import { schedule } from "../events/tasks.ts";
import { currentMap, type LiveMap } from "../live_map.ts";
import { interact } from "../events/interaction.ts";
import { DIRECTIONS, touchEvent, tryStep, zonesAt } from "./touch.ts";

export type Button = "UP" | "DOWN" | "LEFT" | "RIGHT" | "ACTION";

const FACING_OF = { UP: "up", DOWN: "down", LEFT: "left", RIGHT: "right" } as const;

/** Whether the player is on a map and free to move. */
export function canWalk(game: Game): boolean {
  const player = game.state.world?.player;
  return player !== undefined && !player.held && !game.running && !game.fault;
}

/** One input: a walk of one tile, or ACTION. */
export function press(game: Game, button: Button): void {
  const live = canWalk(game) && currentMap(game);
  if (!live || live.parts.some((part) => part.press?.(live, button))) return;
  if (button === "ACTION") return interact(live);
  const { x, y } = DIRECTIONS[FACING_OF[button]];
  step(live, { x: x * live.map.grid.tileWidth, y: y * live.map.grid.tileHeight }, true);
}

/**
 * Walks in a direction for `STEP_MS`. `isNewPush` says that the player had let go before: leaning on an object is one
 * touch, and pushing it again is another.
 */
export function walk(game: Game, { x, y }: Point, isNewPush = false): void {
  const live = canWalk(game) && currentMap(game);
  if (!live) return;
  const scale = live.map.player.speed * STEP_MS / 1000 / Math.sqrt(x * x + y * y);
  if (scale > 0 && scale < Infinity) step(live, { x: x * scale, y: y * scale }, isNewPush);
}

function step(live: LiveMap, move: Point, isNewPush: boolean): void {
  const { player } = live;
  const { to, entered, struck } = tryStep(live, player, move);
  const inside = zonesAt(live, to);
  const isNew = ({ id }: Entity) => !player.touching.includes(id);
  const bumped = struck.filter((entity) => isNewPush || isNew(entity)).slice(0, 1);
  const begun = new Set([...entered, ...inside].filter(isNew).concat(bumped));
  const touching = [...new Set([...inside, ...struck].map(({ id }) => id))];
  Object.assign(player, to, { touching, facing: facingOf(move, player.facing) });
  for (const entity of begun) schedule(live.game, ["tell", entity.id, touchEvent(entity)]);
}

/** On a diagonal the player keeps looking the way they did, if that is one of its two. */
function facingOf({ x, y }: Point, before: Facing): Facing {
  const across = x < 0 ? "left" : "right";
  const along = y < 0 ? "up" : "down";
  if (Math.abs(x) === Math.abs(y)) return before === along ? along : across;
  return Math.abs(x) > Math.abs(y) ? across : along;
}
