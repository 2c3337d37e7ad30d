/** Sends one object for each template and each picture through the bake, and keeps the cells as rows of numbers. */
import { bakeMap, type BakeResult } from "../bake/bake_map.ts";
import { cellObjects } from "../../../engine/world/ascii/templates.ts";
import type { AsciiMap } from "../../../format/map/ascii_map.ts";
import type { BakedObject } from "../../../format/map/baked_map.ts";
import { packChunk } from "../../../format/map/cells.ts";
import { compose, translation } from "../../../format/map/shapes.ts";
import type { MapObject, TileMap, Tileset } from "../tiled/model.ts";
import type { EntryCell } from "./check_cells.ts";
import type { Legend } from "./legend.ts";
import { addObjects, createObject, entryObjects, toProperties } from "./model.ts";
import type { Sketch } from "./sketch.ts";
import type { Picture } from "./sprites.ts";

/** What a sketch comes to, once it is checked. */
export interface Plan {
  sketch: Sketch;
  legend: Legend;
  entries: EntryCell[];
  pictures: Map<string, Picture>;
  settings: Omit<AsciiMap, "rows" | "templates" | "pictures">;
}

/** The samples lie off the map, where they block no entry point. */
const ASIDE = { x: -100_000, y: -100_000 };

export async function bakeCells(map: TileMap, name: string, plan: Plan): Promise<BakeResult> {
  const { sketch, legend, entries, settings } = plan;
  const meanings = [...legend.values()].filter(({ properties }) => properties);
  const samples = meanings.map(({ at, type = "", properties }) =>
    createObject(map, at, { ...ASIDE, className: type, properties: toProperties(properties!) })
  );
  const pictures = new Map([...plan.pictures].map(([key, picture]) => [key, pictureObject(map, picture)]));
  const own = [...samples, ...pictures.values()];
  addObjects(map, "cells", own, "index");
  addObjects(map, "player", entryObjects(map, entries, sketch.options.player.speed), "topdown");
  const result = await bakeMap(map, name, sketch.report);
  const { baked, places } = result;
  const byId = new Map(baked.objects.map((object) => [object.id, object]));
  const indexes = new Map(meanings.map(({ symbol }, index) => [symbol, index + 1]));
  baked.ascii = {
    ...settings,
    rows: sketch.rows.map((symbols) => packChunk(symbols.map((symbol) => indexes.get(symbol) ?? 0))),
    templates: meanings.map(({ symbol, code, isListed }, index) => ({
      symbol,
      code,
      ...(isListed && { isListed }),
      object: { ...byId.get(samples[index].id)!, x: 0, y: 0 },
    })),
    pictures: Object.fromEntries([...pictures].map(([key, { id }]) => [key, fromTopLeft(map, byId.get(id)!)])),
  };
  const listed = cellObjects(baked, ({ isListed }) => isListed);
  for (const { id, properties } of listed) places.objects.set(id, legend.get(properties!.symbol as string)!.at);
  const ownIds = new Set(own.map(({ id }) => id));
  baked.objects = baked.objects.filter(({ id }) => !ownIds.has(id)).concat(listed);
  // The legend knows the line of each label, and the bake only that of its template.
  const labels = result.labels.filter(({ at }) => !meanings.some((meaning) => meaning.at === at));
  return { ...result, labels };
}

/** A tile keeps its size, and an image fills the cell. */
function pictureObject(map: TileMap, picture: Picture): MapObject {
  const { at } = picture;
  const tile = "tile" in picture
    ? { tileset: map.tilesets[0].tileset, id: picture.tile, flags: 0 }
    : { tileset: tilesetOf(picture), id: 0, flags: 0 };
  return createObject(map, at, {
    ...ASIDE,
    tile,
    className: "picture",
    ...("tile" in picture && { width: 0, height: 0 }),
  });
}

function tilesetOf({ file, at }: Picture & { file: string }): Tileset {
  const part = { at, className: "", properties: new Map() };
  return {
    ...part,
    ...{ name: file, tileWidth: 0, tileHeight: 0, spacing: 0, margin: 0, tileCount: 1, columns: 0 },
    tileOffset: { x: 0, y: 0 },
    objectAlignment: "bottomleft",
    tileRenderSize: "tile",
    fillMode: "preserve-aspect-fit",
    tiles: new Map([[0, { ...part, id: 0, image: { at, file }, animation: [] }]]),
  };
}

/** Stands a picture on the bottom left of a cell, whatever its tileset's alignment. */
function fromTopLeft({ tileHeight }: TileMap, { sprite, box }: BakedObject): NonNullable<BakedObject["sprite"]> {
  return { tile: sprite!.tile, matrix: compose(translation(-box.x, tileHeight - box.y - box.height), sprite!.matrix) };
}
