/**
 * A map as the engine and the player get it. Groups, tilesets, templates and projections are resolved: every position
 * is in the pixels of the drawn map, whatever its orientation.
 */
import type { AsciiMap } from "./ascii_map.ts";
import type { Box, Matrix, Point, Shape } from "./shapes.ts";

/** The key of a map among the story's resources. */
export function mapKey(name: string): string {
  return `map:${name}`;
}

export interface BakedMap {
  grid: Grid;
  /** What the grid covers. The player and the camera stay inside it. */
  bounds: Box;
  /** The cells and templates of a map that is written as text. */
  ascii?: AsciiMap;
  /** The map's class in Tiled. */
  class?: string;
  /** Absent for free movement. */
  movement?: "grid";
  /** The pixels that the screen shows, whatever its size. Absent if the window decides. */
  view?: { width: number; height: number };
  /** A CSS colour. */
  background?: string;
  /** The camera centre at which parallax shifts no layer. */
  parallaxOrigin: Point;
  /** The asset paths of the atlas's pages. */
  atlases: string[];
  tiles: BakedTile[];
  /** The number of each of `tiles` in its tileset. Unlike its index, it outlives edits of the map. */
  tileIds?: number[];
  /** What `writeSignature` gave. A save copies it. */
  signature?: string;
  /** Bottom first. Tile and image layers that are never shown are left out. */
  layers: BakedLayer[];
  /** What always blocks. */
  walls: Shape[];
  /** Where characters may find their way. Absent if there is none. */
  navigation?: Shape[];
  /** What casts a shadow. Absent if there is none. */
  occluders?: Shape[];
  objects: BakedObject[];
  /** The entry points, by name. */
  entries: Record<string, Entry>;
  /** Where the player starts if no entry point is named. */
  start: Entry;
  player: BakedPlayer;
  /** The maps that touch this one in a Tiled world. Both `origin` and `bounds` are in this map's pixels. */
  neighbours?: { name: string; origin: Point; bounds: Box }[];
  properties?: Properties;
}

export interface Grid {
  orientation: "orthogonal" | "isometric" | "staggered" | "hexagonal";
  tileWidth: number;
  tileHeight: number;
  /** Orthogonal: whether columns are drawn from the right, and rows from the bottom. */
  leftward?: boolean;
  upward?: boolean;
  /** Isometric: the x of the top corner of cell 0, 0. */
  originX?: number;
  /** Staggered and hexagonal: whether columns are shifted rather than rows, and the even ones rather than the odd. */
  staggerX?: boolean;
  staggerEven?: boolean;
  /** Hexagonal: the length of the straight side. */
  side?: number;
}

/** A picture in the atlas, with its layer's tint already applied. */
export interface BakedTile extends Box {
  /** An index of `atlases`. */
  page: number;
  /** The tileset's drawing offset. */
  offset?: Point;
  /** On a tile layer it is scaled to the size of a cell: to fill it, or to fit in its middle. */
  fit?: "stretch" | "contain";
  /** The frames of an animation. `tile` is an index of `tiles`. */
  frames?: { tile: number; ms: number }[];
}

/** 0 for nothing, else an index of `tiles` and its flips: see `cells.ts`. */
export type Cell = number;

export type BakedLayer = TileLayer | ImageLayer | ObjectLayer;

interface Layer {
  name: string;
  opacity: number;
  /** With the offsets of the groups around it. */
  offset: Point;
  /** How fast it scrolls with the camera. Absent for 1, 1. */
  parallax?: Point;
}

export interface TileLayer extends Layer {
  kind: "tiles";
  /** Each chunk that holds a tile, by `chunkKey`. Its packed cells stay text, joined by commas, until it is drawn. */
  chunks: Record<string, string>;
  /** How many pixels a tile may reach beyond its cell. */
  overhang: number;
}

export interface ImageLayer extends Layer {
  kind: "image";
  tile: number;
  repeatX: boolean;
  repeatY: boolean;
}

/** A layer of objects, which refer to it by its index. Their positions already include its offset. */
export interface ObjectLayer extends Layer {
  kind: "objects";
  /** Whether objects are drawn in their order rather than by depth. */
  ordered?: boolean;
  /** The layers with this flag are adjacent. They are drawn as one, sorted by depth together with the player. */
  withPlayer?: boolean;
}

/** An entity as the map starts it. `box`, `shapes` and `sprite` are relative to its position. */
export interface BakedObject extends Point {
  /** Tiled's id, which outlives edits of the map. Saves refer to it. */
  id: number;
  /** An index of `layers`. */
  layer: number;
  /** The `key` property, else the name. */
  key?: string;
  class?: string;
  /** Holds the sprite and the shapes. Its bottom is the object's depth. */
  box: Box;
  shapes: Shape[];
  /** `matrix` places the tile relative to the object, flips included. */
  sprite?: { tile: number; matrix: Matrix };
  /** The number of its tile in the tileset, for an object with a class. */
  tileId?: number;
  /** The extra data that an object of a `Module::Class` receives. `gid` is 0 for an object that is not a tile. */
  tiled?: { gid: number; rotation: number; point: boolean; width: number; height: number };
  text?: BakedText;
  opacity?: number;
  solid?: boolean;
  /** A hidden object is not drawn, and nothing can touch it. */
  hidden?: boolean;
  /** The script labels that handle its events, by `conversation` or a name in `HANDLER_NAMES`. */
  labels?: Record<string, string>;
  properties?: Properties;
}

/** A text that is clipped to a box. `matrix` places the box. */
export interface BakedText {
  content: string;
  /** Drawn instead of the original text. The player sets it. */
  translation?: string;
  width: number;
  height: number;
  matrix: Matrix;
  family: string;
  /** Pixels. */
  size: number;
  /** A CSS colour. */
  color: string;
  /** 0 for the left or the top, 0.5 for the middle, 1 for the right or the bottom. */
  align: Point;
  wrap?: boolean;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikeout?: boolean;
}

export type Facing = "up" | "down" | "left" | "right";

export interface Entry extends Point {
  facing: Facing;
}

export interface BakedPlayer {
  /** The player's feet, around their position. */
  hitbox: Box;
  /** Pixels a second. */
  speed: number;
  /** Relative to the player's position. Absent for the built-in figure. */
  sprites?: Record<Facing, NonNullable<BakedObject["sprite"]>>;
}

export type Property = string | number | boolean | Property[] | Properties;
export type Properties = { [name: string]: Property };
