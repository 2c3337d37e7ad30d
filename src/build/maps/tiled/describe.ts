/** What `storykiln inspect` prints: the names of Tiled's JSON form, with everything inherited filled in. */
import { dirname } from "node:path";
import { cellOf } from "./cells.ts";
import type { Image, Layer, MapObject, Properties, Property, Tile, TileMap, TilesetUse } from "./model.ts";
import { relativePath } from "./syntax/element.ts";
import { enumNames, enumOf, withNested } from "./types/custom_types.ts";
import { type AnyPart, resolvePart } from "./types/inherit.ts";
import type { World } from "./world_file.ts";

export function describeWorld({ file, maps }: World): object {
  const folder = dirname(file);
  return { type: "world", maps: maps.map(({ file, ...box }) => ({ fileName: relativePath(file, folder), ...box })) };
}

export function describeMap(map: TileMap): object {
  const staggered = map.orientation === "staggered" || map.orientation === "hexagonal";
  return {
    type: "map",
    ...scalars(map, "orientation", "renderOrder", "width", "height", "infinite", "tileWidth", "tileHeight"),
    ...(staggered && scalars(map, "hexSideLength", "staggerAxis", "staggerIndex")),
    ...scalars(map, "parallaxOriginX", "parallaxOriginY", "backgroundColor"),
    ...describePart(map, map),
    sources: [...map.sources].map((file) => pathFrom(map, file)),
    tilesets: map.tilesets.map((use) => describeTileset(use, map)),
    layers: map.layers.map((layer) => describeLayer(layer, map)),
  };
}

function describeTileset({ firstGid, tileset }: TilesetUse, map: TileMap): object {
  return {
    firstgid: firstGid,
    source: pathFrom(map, tileset.file),
    ...scalars(tileset, "name", "tileWidth", "tileHeight", "spacing", "margin", "tileCount", "columns", "tileOffset"),
    ...scalars(tileset, "objectAlignment", "tileRenderSize", "fillMode"),
    ...describeImage(tileset.image, map),
    ...describePart(tileset, map),
    tiles: [...tileset.tiles.values()].map((tile) => describeTile(tile, map)),
  };
}

function describeTile(tile: Tile, map: TileMap): object {
  const animation = tile.animation.map((frame) => scalars(frame, "tileId", "duration"));
  return {
    id: tile.id,
    ...describeImage(tile.image, map),
    ...tile.imageRectangle,
    ...describePart(tile, map),
    animation: animation.length > 0 ? animation : undefined,
    objectgroup: tile.collision && describeLayer(tile.collision, map),
  };
}

function describeLayer(layer: Layer, map: TileMap): object {
  const base = {
    ...scalars(layer, "id", "name", "visible", "locked", "opacity", "tintColor"),
    ...scalars(layer, "offsetX", "offsetY", "parallaxX", "parallaxY"),
    ...describePart(layer, map),
  };
  switch (layer.kind) {
    case "tiles":
      return { type: "tilelayer", ...base, ...scalars(layer, "x", "y", "width", "height"), data: layer.cells };
    case "objects": {
      const objects = layer.objects.map((object) => describeObject(object, map));
      return { type: "objectgroup", ...base, draworder: layer.drawOrder, objects };
    }
    case "image":
      return {
        type: "imagelayer",
        ...base,
        ...describeImage(layer.image, map),
        ...scalars(layer, "repeatX", "repeatY"),
      };
    case "group":
      return { type: "group", ...base, layers: layer.layers.map((member) => describeLayer(member, map)) };
  }
}

function describeObject(object: MapObject, map: TileMap): object {
  const { shape, tile, template } = object;
  return {
    ...scalars(object, "id", "name", "x", "y", "width", "height", "rotation", "opacity", "visible"),
    template: pathFrom(map, template?.file),
    shape: tile ? "tile" : shape.kind,
    ...("points" in shape && { [shape.kind]: shape.points }),
    ...(shape.kind === "text" && { text: { ...shape.style, text: shape.text } }),
    // A template's tileset need not be one of the map's, and then its tile has no gid.
    ...(tile && { gid: cellOf(map, tile), tile: { tileset: tile.tileset.name, id: tile.id } }),
    ...describePart(object, map),
  };
}

function describePart(part: AnyPart, map: TileMap): object {
  const { className, properties } = resolvePart(part);
  const enums = [...properties].flatMap((entry) => [...withNested(...entry)]).flatMap(([path, property]) => {
    const type = enumOf(property, part.types);
    return type ? [[path, { type: type.name, names: enumNames(type, property.value) ?? [] }]] : [];
  });
  return {
    class: className,
    properties: describeProperties(properties, map),
    enums: enums.length > 0 ? Object.fromEntries(enums) : undefined,
  };
}

function describeProperties(properties: Properties, map: TileMap): object {
  return Object.fromEntries([...properties].map(([name, property]) => [name, describeValue(property, map)]));
}

function describeValue(property: Property, map: TileMap): unknown {
  if (property.type === "class") return describeProperties(property.value, map);
  if (property.type === "list") return property.value.map((item) => describeValue(item, map));
  return property.type === "file" ? pathFrom(map, property.value) : property.value;
}

function describeImage(image: Image | undefined, map: TileMap): object | undefined {
  if (!image) return undefined;
  const size = { imagewidth: image.width, imageheight: image.height };
  return { image: pathFrom(map, image.file), ...size, transparentcolor: image.transparentColor };
}

function pathFrom(map: TileMap, file: string | undefined): string | undefined {
  return file && relativePath(file, dirname(map.file));
}

/** Tiled's names are the model's, in lower case. */
function scalars<Source>(source: Source, ...keys: (keyof Source & string)[]): object {
  return Object.fromEntries(keys.map((key) => [key.toLowerCase(), source[key]]));
}
