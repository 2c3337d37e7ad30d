/**
 * The one map model. Every path in it is absolute; lengths are in pixels unless they count cells; colours are as Tiled
 * writes them, `#rrggbb` or `#aarrggbb`. `cells.ts` has the functions that look into it, and `create.ts` the defaults.
 */
import type { Position } from "../../source/diagnostics.ts";
import type { CustomTypes } from "./types/custom_types.ts";

/** An element of a Tiled file, in the names of TMX whichever form it was read from. */
export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  text?: string;
  /** The gids of a `data` or `chunk` element, where they are numbers already. */
  gids?: ArrayLike<number>;
  at: Position;
}

/** What Storykiln does not interpret, such as Wang sets and editor settings, kept in order to write it back. */
export type Uninterpreted = Pick<Element, "attributes" | "children">;

export type Property =
  & (
    | { type: "string" | "color" | "file"; value: string }
    /** The value of an `object` property is an object's id, or 0 for none. */
    | { type: "int" | "float" | "object"; value: number }
    | { type: "bool"; value: boolean }
    | { type: "class"; value: Properties }
    | { type: "list"; value: Property[] }
  )
  & {
    /** The name of the project's class or enum. */
    customType?: string;
  };

export type Properties = Map<string, Property>;

/** What maps, tilesets, tiles, layers and objects have in common. */
export interface Part {
  at: Position;
  /** Tiled's `class` or `type`; empty for none. */
  className: string;
  /** Its own, without inherited ones: `resolvePart` adds those. */
  properties: Properties;
  /** The classes and enums of the map's project, if it has one. */
  types?: CustomTypes;
  uninterpreted?: Uninterpreted;
}

export interface Point {
  x: number;
  y: number;
}

export interface Rectangle extends Point {
  width: number;
  height: number;
}

export interface TileMap extends Part {
  file: string;
  /** Every file that was read to make this map, its own included. Images are not read. */
  sources: Set<string>;
  orientation: "orthogonal" | "isometric" | "staggered" | "hexagonal" | "oblique";
  renderOrder: "right-down" | "right-up" | "left-down" | "left-up";
  /** In cells. They mean nothing on an infinite map. */
  width: number;
  height: number;
  infinite: boolean;
  tileWidth: number;
  tileHeight: number;
  hexSideLength: number;
  staggerAxis: "x" | "y";
  staggerIndex: "odd" | "even";
  parallaxOriginX: number;
  parallaxOriginY: number;
  backgroundColor?: string;
  nextLayerId: number;
  nextObjectId: number;
  /** By rising `firstGid`. */
  tilesets: TilesetUse[];
  /** Bottom first. */
  layers: Layer[];
}

export interface TilesetUse {
  firstGid: number;
  tileset: Tileset;
}

export interface Image {
  at: Position;
  /** Empty for an image that is embedded in the file. */
  file: string;
  width?: number;
  height?: number;
  /** The colour that stands for transparency, as `#rrggbb`. */
  transparentColor?: string;
  uninterpreted?: Uninterpreted;
}

export type Alignment =
  | "unspecified"
  | "topleft"
  | "top"
  | "topright"
  | "left"
  | "center"
  | "right"
  | "bottomleft"
  | "bottom"
  | "bottomright";

export interface Tileset extends Part {
  /** The identity of an external tileset. An embedded one has none. */
  file?: string;
  name: string;
  tileWidth: number;
  tileHeight: number;
  spacing: number;
  margin: number;
  /** Both are 0 if an old file states neither them nor its image's size: then only the image can tell. */
  tileCount: number;
  columns: number;
  tileOffset: Point;
  objectAlignment: Alignment;
  tileRenderSize: "tile" | "grid";
  fillMode: "stretch" | "preserve-aspect-fit";
  /** A collection has none: each of its tiles has its own. */
  image?: Image;
  /** By local id, only the tiles that have something to say. */
  tiles: Map<number, Tile>;
}

export interface Tile extends Part {
  id: number;
  image?: Image;
  /** The part of `image` that the tile shows, if not all. */
  imageRectangle?: Rectangle;
  /** Empty for a still tile. Durations are in milliseconds. */
  animation: { tileId: number; duration: number }[];
  /** Shapes, measured from the tile's top left. */
  collision?: ObjectLayer;
}

/** A tile as it is placed. */
export interface TileReference {
  tileset: Tileset;
  id: number;
  /** The flip bits of a cell, in place: see `cells.ts`. */
  flags: number;
}

export interface LayerBase extends Part {
  id: number;
  name: string;
  visible: boolean;
  locked: boolean;
  opacity: number;
  tintColor?: string;
  offsetX: number;
  offsetY: number;
  parallaxX: number;
  parallaxY: number;
}

/** Its rectangle counts cells: on a finite map it is the map's, and on an infinite one it holds all the chunks. */
export interface TileLayer extends LayerBase, Rectangle {
  kind: "tiles";
  /** Row by row: 0 for an empty cell, else a gid of the map's tilesets with the flip flags in the top four bits. */
  cells: Uint32Array;
}

export interface ObjectLayer extends LayerBase {
  kind: "objects";
  drawOrder: "topdown" | "index";
  objects: MapObject[];
}

export interface ImageLayer extends LayerBase {
  kind: "image";
  image?: Image;
  repeatX: boolean;
  repeatY: boolean;
}

export interface GroupLayer extends LayerBase {
  kind: "group";
  layers: Layer[];
}

export type Layer = TileLayer | ObjectLayer | ImageLayer | GroupLayer;

export type Shape =
  | { kind: "rectangle" | "ellipse" | "capsule" | "point" }
  /** The points are relative to the object's position. */
  | { kind: "polygon" | "polyline"; points: Point[] }
  /** The style has the attributes of TMX: `fontfamily`, `pixelsize`, `wrap`, `color`, `halign` and so on. */
  | { kind: "text"; text: string; style: Record<string, string> };

/** All fields but `properties` already hold what the object takes from its template. */
export interface MapObject extends Part, Rectangle {
  id: number;
  name: string;
  /** Degrees, clockwise about the position. */
  rotation: number;
  opacity: number;
  visible: boolean;
  /** A rectangle for a tile object. */
  shape: Shape;
  tile?: TileReference;
  template?: {
    file: string;
    object: MapObject;
    /** The TMX attributes that the instance states itself, and `shape` if it states that. */
    overrides: Set<string>;
  };
}
