/** What a map module exports, and how the engine finds it. */
import type { Sprite } from "../../../format/map/ascii_map.ts";
import type { Game } from "../../game.ts";
import type { Entity } from "../entities/entity.ts";
import type { WorldEvent } from "../events/events.ts";
import type { CellPosition } from "../entities/cells.ts";
import type { GameApi } from "./game_api.ts";
import type { Reactions } from "../reactions/touch_tasks.ts";
import type { Button } from "../movement/walking.ts";
import type { LoadModule } from "../part.ts";
import type { GridPlayer } from "./player.ts";

/** A cell's entity. */
export type Cell = Entity & Reactions & { sprite?: Sprite | null };

type CellEvent = "Collide" | "CollideStart" | "Enter" | "EnterStart" | "Leave" | "ScreenEnter" | "ScreenLeave" | "Turn";

/** A handler is a function, or the name of a script label. */
export type Template =
  & Reactions
  & { sprite?: Sprite | null; solid?: boolean; visible?: boolean; foreground?: boolean; type?: string; key?: string }
  & { tile?: number; layer?: string; conversation?: string; properties?: Record<string, unknown> }
  & { [E in CellEvent as `on${E}`]?: string | ((target: Cell, event: WorldEvent, world: GameApi) => unknown) }
  & { onMessage?: string | ((target: Cell, message: unknown, world: GameApi) => unknown) };

export interface MapDefinition {
  map?: string;
  templates?: Record<string, Template | ((position: CellPosition) => Template)>;
  player?: {
    sprite?: Sprite | null;
    position?: CellPosition;
    visible?: boolean;
    onInput?: string | ((input: Button, world: GameApi) => unknown);
    onTurn?: string | ((player: GridPlayer, world: GameApi) => unknown);
  };
  [option: string]: unknown;
}

/**
 * The state that `game` and `createGame` share with the engine, because an author's module cannot reach it otherwise.
 */
export const shared: { game?: Game; created?: MapDefinition } = {};

/** The calls of `game` that a module made at its top level. They are replayed when the map is first entered. */
export const firstCalls = new WeakMap<MapDefinition, ((world: object) => unknown)[]>();

const created = new WeakMap<object, MapDefinition | undefined>();

/** A module's default export, or what it gave to `createGame`. It throws if the module does. */
export function definitionOf(load: LoadModule, file: string): MapDefinition | undefined {
  const { game } = shared;
  // A module's top-level code runs at each build and each load, so it must not act on a running game.
  shared.created = shared.game = undefined;
  let exports: ReturnType<LoadModule>;
  try {
    exports = Object(load(file));
  } finally {
    shared.game = game;
  }
  if (!created.has(exports)) created.set(exports, shared.created);
  return created.get(exports) ?? (Object.hasOwn(exports, "default") ? exports.default : exports) as MapDefinition;
}
