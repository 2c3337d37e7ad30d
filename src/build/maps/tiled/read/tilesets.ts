import type { Position } from "../../../source/diagnostics.ts";
import { GID_MASK } from "../cells.ts";
import type { Tile, Tileset, TilesetUse } from "../model.ts";
import { element } from "../syntax/element.ts";
import { Fields } from "./fields.ts";
import type { TiledFiles } from "./files.ts";
import { readObjectLayer } from "./layers.ts";
import { readImage, readPart } from "./parts.ts";

/** The special tiles of automapping, which are built into Tiled. */
const AUTOMAP_TILESET = ":/automap-tiles.tsx";
const AUTOMAP_TILES = ["Negate", "Ignore", "NonEmpty", "Empty", "Other"];

const ALIGNMENTS = [
  "unspecified",
  "topleft",
  "top",
  "topright",
  "left",
  "center",
  "right",
  "bottomleft",
  "bottom",
  "bottomright",
] as const;

/** The tilesets of a map or a template. */
export function readTilesetUses(owner: Fields, files: TiledFiles): TilesetUse[] {
  return owner.children("tileset").map((node) => {
    const fields = new Fields(node);
    const firstGid = fields.integer("firstgid", undefined, 1, GID_MASK);
    const source = fields.optional("source")?.replace(/^qrc:\/+/, ":/");
    return { firstGid, tileset: source ? externalTileset(source, fields.at, files) : readTileset(fields, files) };
  }).sort((a, b) => a.firstGid - b.firstGid);
}

function externalTileset(file: string, namedAt: Position, files: TiledFiles): Tileset {
  let tileset = files.tilesets.get(file);
  if (!tileset) {
    const read = (fields: Fields) => ({ ...readTileset(fields, files), file });
    tileset = file === AUTOMAP_TILESET ? read(automapTileset(namedAt)) : files.load(file, "tileset", namedAt, read);
    files.tilesets.set(file, tileset);
  }
  return tileset;
}

function automapTileset(at: Position): Fields {
  const tiles = AUTOMAP_TILES.map((value, id) => {
    const property = element("property", at, { name: "MatchType", value });
    return element("tile", at, { id }, [element("properties", at, {}, [property])]);
  });
  return new Fields(element("tileset", at, { name: "Automapping Rules", tilewidth: 32, tileheight: 32 }, tiles));
}

function readTileset(fields: Fields, files: TiledFiles): Tileset {
  const image = readImage(fields);
  const tileWidth = fields.integer("tilewidth", undefined, image ? 1 : 0);
  const tileHeight = fields.integer("tileheight", undefined, image ? 1 : 0);
  const spacing = fields.integer("spacing", 0);
  const margin = fields.integer("margin", 0);
  const fitting = (length = 0, tile: number) => Math.max(0, Math.floor((length - margin + spacing) / (tile + spacing)));
  const tiles = fields.children("tile").map((node) => readTile(new Fields(node), files));
  const columns = image ? fitting(image.width, tileWidth) : 0;
  const count = image ? columns * fitting(image.height, tileHeight) : tiles.length;
  const offset = fields.child("tileoffset");
  return {
    name: fields.text("name", ""),
    tileWidth,
    tileHeight,
    spacing,
    margin,
    tileCount: fields.integer("tilecount", 0, 0, GID_MASK) || count,
    columns: fields.integer("columns", 0) || columns,
    tileOffset: { x: offset?.number("x", 0) ?? 0, y: offset?.number("y", 0) ?? 0 },
    objectAlignment: fields.choice("objectalignment", ALIGNMENTS),
    tileRenderSize: fields.choice("tilerendersize", ["tile", "grid"]),
    fillMode: fields.choice("fillmode", ["stretch", "preserve-aspect-fit"]),
    image,
    tiles: new Map(tiles.map((tile) => [tile.id, tile])),
    ...readPart(fields),
  };
}

function readTile(fields: Fields, files: TiledFiles): Tile {
  const image = readImage(fields);
  const collision = fields.child("objectgroup");
  const frames = fields.child("animation")?.children("frame").map((node) => new Fields(node)) ?? [];
  const imageRectangle = ["x", "y", "width", "height"].some((key) => fields.has(key))
    ? {
      x: fields.integer("x", 0),
      y: fields.integer("y", 0),
      width: fields.integer("width", image?.width),
      height: fields.integer("height", image?.height),
    }
    : undefined;
  return {
    id: fields.integer("id", undefined, 0, GID_MASK),
    image,
    imageRectangle,
    animation: frames.map((frame) => ({ tileId: frame.integer("tileid"), duration: frame.integer("duration") })),
    collision: collision && readObjectLayer(collision, { files, tilesets: [] }),
    ...readPart(fields),
  };
}
