import type { Element, Tile, TileMap, TilesetUse } from "../model.ts";
import { element } from "../syntax/element.ts";
import { layerElement } from "./layers.ts";
import { imageElement, partElement, unless } from "./parts.ts";

export function tilesetElement({ firstGid, tileset }: TilesetUse, map: TileMap): Element {
  if (tileset.file) return element("tileset", tileset.at, { firstgid: firstGid, source: tileset.file });
  const { x, y } = tileset.tileOffset;
  return partElement("tileset", tileset, {
    firstgid: firstGid,
    name: tileset.name,
    tilewidth: tileset.tileWidth,
    tileheight: tileset.tileHeight,
    spacing: unless(tileset.spacing, 0),
    margin: unless(tileset.margin, 0),
    tilecount: tileset.tileCount,
    columns: tileset.columns,
    objectalignment: unless(tileset.objectAlignment, "unspecified"),
    tilerendersize: unless(tileset.tileRenderSize, "tile"),
    fillmode: unless(tileset.fillMode, "stretch"),
  }, [
    ...(x || y ? [element("tileoffset", tileset.at, { x, y })] : []),
    ...imageElement(tileset.image),
    ...[...tileset.tiles.values()].map((tile) => tileElement(tile, map)),
  ]);
}

function tileElement(tile: Tile, map: TileMap): Element {
  const frames = tile.animation.map(({ tileId, duration }) => element("frame", tile.at, { tileid: tileId, duration }));
  return partElement("tile", tile, { id: tile.id, ...tile.imageRectangle }, [
    ...imageElement(tile.image),
    ...(tile.collision ? [layerElement(tile.collision, map)] : []),
    ...(frames.length > 0 ? [element("animation", tile.at, {}, frames)] : []),
  ]);
}
