/** The actions by which the player moves. One that comes while a script runs does nothing. */
import type { Facing } from "../../format/baked_map.ts";
import type { Point } from "../../format/shapes.ts";
import type { Game } from "../game.ts";
import { settle, spaceOf } from "./presence.ts";
import type { Space } from "./space.ts";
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

/** One input: a walk of one tile, or ACTION. */
export function press(game: Game, button: Button): void {
  control(game, true, (space, player) => {
    if (button === "ACTION") {
      const label = speakerNear(space, player, player.facing)?.labels?.conversation;
      return label ? [label] : [];
    }
    const { x, y } = DIRECTIONS[FACING_OF[button]];
    return step(space, player, { x: x * space.map.grid.tileWidth, y: y * space.map.grid.tileHeight });
  });
}

/**
 * Walks in a direction for some steps, or until a label starts. `isNewPush` says that the player had let go before:
 * leaning on an object is one touch, and pushing it again is another.
 */
export function walk(game: Game, direction: Point, steps: number, isNewPush = false): void {
  const length = Math.sqrt(direction.x * direction.x + direction.y * direction.y);
  if (!(length > 0 && length < Infinity)) return;
  control(game, isNewPush, (space, player) => {
    const scale = space.map.player.speed * STEP_MS / 1000 / length;
    for (let done = 0; done < steps; done++) {
      const labels = step(space, player, { x: direction.x * scale, y: direction.y * scale });
      if (labels.length > 0) return labels;
    }
    return [];
  });
}

/** Lets `move` work on a copy of the player, because the action is repeated if a label must be loaded first. */
function control(game: Game, isNewPush: boolean, move: (space: Space, player: PlayerState) => string[]): void {
  if (canWalk(game)) settle(game);
  const { world } = game.state;
  if (!world?.player || !canWalk(game)) return;
  const player = { ...world.player };
  const space = spaceOf(game, player.map);
  if (isNewPush) {
    player.touching = zonesAt(space, player).map(({ id }) => id).filter((id) => player.touching.includes(id));
  }
  const labels = move(space, player);
  const [last, ...earlier] = labels.filter((label) => game.program.search(label)).reverse();
  world.player = player;
  if (last === undefined) {
    if (labels.length > 0) game.complain(`Unknown label "${labels[0]}".`);
    return;
  }
  game.jump(last);
  for (const label of earlier) game.interrupt(label);
}

/** Moves the player, and returns the labels of what they have begun to touch. */
function step(space: Space, player: PlayerState, move: Point): string[] {
  const { to, entered, struck } = tryStep(space, player, move);
  const inside = zonesAt(space, to);
  const isNew = ({ id }: { id: number }) => !player.touching.includes(id);
  const begun = [...entered, ...inside].filter(isNew).concat(struck.filter(isNew).slice(0, 1));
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
