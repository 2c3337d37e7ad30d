/** The actions by which the player moves. One that comes while a script runs does nothing. */
import type { Facing } from "../../format/baked_map.ts";
import type { Point } from "../../format/shapes.ts";
import type { Game } from "../game.ts";
import { settle, spaceOf } from "./presence.ts";
import type { Entity, Space } from "./space.ts";
import type { PlayerState } from "./state.ts";
import { DIRECTIONS, speakerNear, touchLabel, tryStep, zonesAt } from "./touch.ts";

/** The length of one step of the world, in milliseconds. */
export const STEP_MS = 1000 / 60;

export type Button = "UP" | "DOWN" | "LEFT" | "RIGHT" | "ACTION";

const FACING_OF = { UP: "up", DOWN: "down", LEFT: "left", RIGHT: "right" } as const;

/** Whether the player is on a map and free to move. */
export function canWalk(game: Game): boolean {
  return game.state.world?.player !== undefined && !game.running && !game.fault;
}

/** Moves or turns the player that it is given, and returns the labels that this starts. */
type Move = (space: Space, player: PlayerState) => string[];

/** One input: a walk of one tile, or ACTION. */
export function press(game: Game, button: Button): void {
  perform(game, (space, player) => {
    if (button === "ACTION") {
      const label = speakerNear(space, player, player.facing)?.labels?.conversation;
      return label ? [label] : [];
    }
    const { x, y } = DIRECTIONS[FACING_OF[button]];
    return step(space, player, { x: x * space.map.grid.tileWidth, y: y * space.map.grid.tileHeight }, true);
  });
}

/**
 * Walks in a direction for `STEP_MS`. `isNewPush` says that the player had let go before: leaning on an object is one
 * touch, and pushing it again is another.
 */
export function walk(game: Game, direction: Point, isNewPush = false): void {
  perform(game, stride(direction, isNewPush));
}

/** Whether the same `walk` would start a script. The map must be loaded. */
export function walkStartsScript(game: Game, direction: Point, isNewPush = false): boolean {
  const player = game.state.world?.player;
  return player !== undefined && stride(direction, isNewPush)(spaceOf(game, player.map), { ...player }).length > 0;
}

function stride({ x, y }: Point, isNewPush: boolean): Move {
  return (space, player) => {
    const scale = space.map.player.speed * STEP_MS / 1000 / Math.sqrt(x * x + y * y);
    return scale > 0 && scale < Infinity ? step(space, player, { x: x * scale, y: y * scale }, isNewPush) : [];
  };
}

/** The move works on a copy of the player, because the action is repeated if a label must be loaded first. */
function perform(game: Game, move: Move): void {
  if (canWalk(game)) settle(game);
  const { world } = game.state;
  if (!world?.player || !canWalk(game)) return;
  const player = { ...world.player };
  const labels = move(spaceOf(game, player.map), player);
  const known = labels.filter((label) => game.program.search(label));
  world.player = player;
  for (const label of labels) if (!known.includes(label)) game.complain(`Unknown label "${label}".`);
  // The top of the stack runs first.
  known.reverse().forEach((label, depth) => depth === 0 ? game.jump(label) : game.interrupt(label));
}

function step(space: Space, player: PlayerState, move: Point, isNewPush: boolean): string[] {
  const { to, entered, struck } = tryStep(space, player, move);
  const inside = zonesAt(space, to);
  const isNew = ({ id }: Entity) => !player.touching.includes(id);
  const bumped = struck.filter((entity) => isNewPush || isNew(entity)).slice(0, 1);
  const begun = [...entered, ...inside].filter(isNew).concat(bumped);
  const touching = [...new Set([...inside, ...struck].map(({ id }) => id))];
  Object.assign(player, to, { touching, facing: facingOf(move, player.facing) });
  return [...new Set(begun.flatMap((entity) => touchLabel(entity) ?? []))];
}

/** On a diagonal the player keeps looking the way they did, if that is one of its two. */
function facingOf({ x, y }: Point, before: Facing): Facing {
  const across = x < 0 ? "left" : "right";
  const along = y < 0 ? "up" : "down";
  if (Math.abs(x) === Math.abs(y)) return before === along ? along : across;
  return Math.abs(x) > Math.abs(y) ? across : along;
}
