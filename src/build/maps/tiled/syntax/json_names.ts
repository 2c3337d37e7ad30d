/** How the JSON form's arrays appear in TMX: as `item` elements, some of them inside a `wrapper`. */
export const JSON_ARRAYS: readonly { key: string; item: string; wrapper?: string }[] = [
  { key: "tilesets", item: "tileset" },
  { key: "tiles", item: "tile" },
  { key: "objects", item: "object" },
  { key: "chunks", item: "chunk", wrapper: "data" },
  { key: "animation", item: "frame", wrapper: "animation" },
  { key: "wangsets", item: "wangset", wrapper: "wangsets" },
  { key: "colors", item: "wangcolor" },
  { key: "wangtiles", item: "wangtile" },
  { key: "terrains", item: "terrain", wrapper: "terraintypes" },
];

/** The `type` of a layer in JSON, by its element in TMX. */
export const LAYER_TYPES: ReadonlyMap<string, string> = new Map([
  ["layer", "tilelayer"],
  ["objectgroup", "objectgroup"],
  ["imagelayer", "imagelayer"],
  ["group", "group"],
]);

/** Shapes that are an empty element in TMX and a boolean in JSON. */
export const MARKER_SHAPES = ["ellipse", "capsule", "point"] as const;

export function isMarkerShape(name: string): name is typeof MARKER_SHAPES[number] {
  return (MARKER_SHAPES as readonly string[]).includes(name);
}
