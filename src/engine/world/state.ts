/** The world's part of the game state. It goes into every save, so it holds only what differs from the baked maps. */
import type { Facing } from "../../format/map/baked_map.ts";
import type { Dictionary, Value } from "../state.ts";

export interface WorldState {
  /** Absent while the player is on no map. */
  player?: PlayerState;
  /** By map name. That of the open map is brought up to date by `LiveMap.store`. */
  maps: Record<string, MapState>;
  /** Milliseconds that have passed on maps. */
  time: number;
  /** What happens next, in order, whenever no script runs. */
  queue: Task[];
  /** Tasks to come. They count down only while no script runs. */
  timers: { ms: number; task: Task }[];
  /** Events that the running script has raised. The map hears them when it pauses. */
  news?: Dictionary[];
  /** What authors' code keeps with `world.setState`. */
  levelState?: Dictionary;
  /** How Wren's module variables and static fields differ from their start. */
  wren?: Dictionary;
}

/** The name of a task in `TASKS` or in a part of the world, and its arguments. */
export type Task = [kind: string, ...args: Value[]];

export interface PlayerState {
  map: string;
  /** The entry point that was used. The player returns to it if an edit of the map leaves no room near them. */
  entry?: string;
  /** The middle of the player's feet, in the map's pixels. */
  x: number;
  y: number;
  facing: Facing;
  /** The ids of the entities that the player is touching, and whose touch event has already been raised. */
  touching: number[];
  /** Set while the author's code holds the player still. */
  held?: boolean;
  /** Set while a cutscene keeps the player out of sight. */
  hidden?: boolean;
}

export interface MapState {
  /** By id: the fields that differ from how the map starts them, or null for an entity that is gone. */
  entities: Record<string, Dictionary | null>;
  /** The entities that were made during play: what each is made from. */
  made: Record<string, Dictionary>;
  /**
   * The id of the last entity in `made`. These ids count down from `FIRST_MADE_ID`, so they never clash with the map's.
   */
  lastMade?: number;
  /** What each part of the world keeps for this map. */
  parts: Dictionary;
  /** The text of an ASCII map's cells at the time when these ids were assigned. */
  drawing?: string;
  /** The signature of the map to which these places belong. Version 1 saves have none. */
  signature?: string;
  /** The hash under which that map was published. While it holds, a load need not fetch the map to compare it. */
  fileHash?: string;
  /** What the ground around the player looks like, on the map that they are on. */
  surroundings?: number[];
  /** Whether code was waiting for a promise, which a load cannot bring back. */
  wasWaiting?: boolean;
}

/** How many tiles a player who stands in a wall is moved to get out of it. */
export const RESCUE_TILES = 3;

export const FIRST_MADE_ID = -1_000_000;
