/** The world's part of the game state. It goes into every save, so it holds only what differs from the baked maps. */
import type { Facing } from "../../format/baked_map.ts";

export interface WorldState {
  /** Absent while the player is on no map. */
  player?: PlayerState;
  /** By map name. Kept when the player leaves the map. */
  maps: Record<string, MapChanges>;
}

export interface PlayerState {
  map: string;
  /** The entry point that was used. The player returns to it if an edit of the map leaves no room near them. */
  entry?: string;
  /** The middle of the player's feet, in the map's pixels. */
  x: number;
  y: number;
  facing: Facing;
  /** Ids of the objects that the player touches now, and whose label has had its turn. */
  touching: number[];
}

export interface MapChanges {
  /** By object id. An id that the map no longer has is passed over. */
  objects: Record<string, ObjectChanges>;
}

/** Each field takes the place of the baked object's field of that name. */
export interface ObjectChanges {
  x?: number;
  y?: number;
  hidden?: boolean;
}
