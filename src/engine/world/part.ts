/** An optional part of the world, such as ASCII templates or classes. A game gets only those that its maps use. */
import type { BakedMap, BakedObject, Facing } from "../../format/map/baked_map.ts";
import type { Point } from "../../format/map/shapes.ts";
import type { Game } from "../game.ts";
import type { GameState } from "../state.ts";
import type { Description, Entity } from "./entities/entity.ts";
import type { FieldReader, FieldWriter } from "./entities/fields.ts";
import type { Pen } from "./entities/pen.ts";
import type { WorldEvent } from "./events/events.ts";
import type { TaskRunner } from "./events/tasks.ts";
import type { LiveMap } from "./live_map.ts";
import type { Button } from "./movement/walking.ts";
import type { MapState, PlayerState } from "./state.ts";

/** Gives the exports of one of the game's modules, by its path in the game folder. It throws if the module does. */
export type LoadModule = (file: string) => Record<string, unknown>;

export interface WorldPart {
  /**
   * Adapts a map's saved state to the current version of the map. It runs before any other change, and may run again.
   * It returns false if the player's new place is a guess.
   */
  adapt?(state: GameState, saved: MapState, map: BakedMap): boolean;
  /** Returns the objects that a baked map stores in this part's own format. */
  objects?(map: BakedMap): BakedObject[];
  /** Makes an object's entity, if that is of a class of this part's. */
  construct?(baked: BakedObject, live: LiveMap): Entity | undefined;
  /** Adds to what an entity starts with, and to its handlers. It runs again after each load. */
  describe?(description: Description, live: LiveMap, entity: Entity): void;
  /**
   * Called once the map's entities exist with their saved fields. It also runs after a load, so it must trigger no
   * events.
   */
  open?(live: LiveMap): void;
  /** The player is leaving the map, for another or for none. Its state is stored next. */
  close?(live: LiveMap): void;
  /** Hears each event before the entities do. */
  hear?(event: WorldEvent, live: LiveMap): void;
  /** An entity was made during play, or is about to be destroyed. */
  added?(entity: Entity, live: LiveMap): void;
  removing?(entity: Entity, live: LiveMap): void;
  /** Called after every action and every run of the script, so that the part can react to what they changed. */
  notice?(live: LiveMap): void;
  /** Whether `step` has work to do now. While no part has, the world sleeps. */
  isAwake?(live: LiveMap): boolean;
  /** One fixed step of real time, while no script runs. */
  step?(live: LiveMap): void;
  /** Takes an input in place of free movement, and says whether it did. */
  press?(live: LiveMap, button: Button): boolean;
  /**
   * Takes a player who stands at the map's edge across it, and says whether it did. It is called before anything is
   * changed, since another map may have to be loaded.
   */
  crossEdge?(live: LiveMap, from: Point, facing: Facing): boolean;
  /**
   * On a map without free movement, returns the point if the player can stand there, or else the nearest point where
   * they can.
   */
  roomNear?(live: LiveMap, point: Point, tiles: number): Point | undefined;
  /** Whether this part gives ACTION something to do with an entity. */
  isUsable?(entity: Entity, live: LiveMap): boolean;
  /** Schedules what follows `playerDidInteract`. */
  use?(entity: Entity, live: LiveMap): void;
  /** Starts an animation, and gives its length in milliseconds, if this part knows it. */
  animate?(live: LiveMap, actor: Entity | PlayerState, name: string): number | undefined;
  /** Where the camera looks, in place of the player. */
  focus?(live: LiveMap, time: number): Point | undefined;
  /** Draws the player, whose feet are shown at `x` and `y`, and says whether it did. */
  drawPlayer?(live: LiveMap, pen: Pen, x: number, y: number): boolean;
  /** Draws over the finished map. */
  drawOver?(live: LiveMap, pen: Pen): void;
  tasks?: Record<string, TaskRunner>;
  /** Functions and getters that it adds to the `world` of authors' handlers. */
  api?(game: Game): object;
  /** The classes whose instances may be in an entity's fields, by the name that saves know them by. */
  classes?(): Record<string, new () => object>;
  /** Lets a part restore more kinds of value than the engine does. The last part's is used, once all entities exist. */
  reader?(live: LiveMap): FieldReader;
  writer?(live: LiveMap): FieldWriter;
}
