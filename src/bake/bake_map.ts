/** Bakes one map of the model. */
import type { Report } from "../content/diagnostics.ts";
import { Space } from "../engine/world/space.ts";
import type { BakedLayer, BakedMap } from "../format/baked_map.ts";
import { mapBounds } from "../tiled/cells.ts";
import type { TileMap } from "../tiled/model.ts";
import { composeAtlas } from "./atlas/compose.ts";
import { measureImages } from "./atlas/image_sizes.ts";
import { TileTable } from "./atlas/tile_table.ts";
import type { Baking, LabelUse } from "./baking.ts";
import { mergeBoxes } from "./bodies/merge_boxes.ts";
import { PLAYER_CLASS } from "./conventions.ts";
import { cssColor, type FlatLayer, flattenLayers } from "./flatten_layers.ts";
import { freeCell } from "./entities/free_cell.ts";
import { diamondEdges, gridOf, pixelBounds } from "./grid.ts";
import { bakeObject, keyOf, placeObject } from "./entities/objects.ts";
import { bakeEntry, bakePlayer, type EntryObject, orderEntries } from "./entities/player.ts";
import { markPlayerLayers } from "./entities/player_layer.ts";
import { marksOf, plainProperties } from "./properties.ts";
import { bakeTileLayer } from "./tile_layer.ts";

export interface BakeResult {
  baked: BakedMap;
  labels: LabelUse[];
  /** Makes the PNG file of each of `baked.atlases`. */
  makeImages(): Promise<Uint8Array[]>;
}

/** Throws a `ContentError` for a fault that leaves no map, and reports the others. */
export async function bakeMap(map: TileMap, name: string, report: Report): Promise<BakeResult> {
  const grid = gridOf(map);
  const table = new TileTable(await measureImages(map));
  const baking: Baking = { map, grid, report, table, walls: diamondEdges(grid, map), objects: [], labels: [] };
  const flat = flattenLayers(map.layers);
  const { layers, entries, foreground } = bakeLayers(baking, flat);
  markPlayerLayers(layers, baking.objects, entries[0], foreground);
  giveOwnIds(baking);
  const player = bakePlayer(baking, entries);
  const pages = table.layOut();
  const cells = mapBounds(map);
  const baked: BakedMap = {
    grid,
    bounds: pixelBounds(grid, cells),
    ...(map.backgroundColor && { background: cssColor(map.backgroundColor) }),
    parallaxOrigin: { x: map.parallaxOriginX, y: map.parallaxOriginY },
    atlases: pages.map((_, page) => `maps/${name}${page ? `.page-${page + 1}` : ""}.png`),
    tiles: table.tiles,
    layers,
    walls: [
      ...mergeBoxes(baking.walls.filter((wall) => "width" in wall)),
      ...baking.walls.filter((wall) => "points" in wall),
    ],
    objects: baking.objects,
    entries: {},
    start: { x: 0, y: 0, facing: "down" },
    player,
    ...(map.properties.size > 0 && { properties: plainProperties(map.properties) }),
  };
  const space = new Space(baked);
  if (entries.length > 0) addEntries(baking, space, entries);
  else {
    const shown = flat.flatMap(({ layer, visible }) => visible && layer.kind === "tiles" ? [layer] : []);
    const place = freeCell(space, cells, shown);
    if (!place) report.warn(map.at, "no-room", `The map "${name}" has no free cell for the player to start on.`);
    Object.assign(baked.start, place);
  }
  return { baked, labels: baking.labels, makeImages: () => composeAtlas(table, pages) };
}

function bakeLayers(baking: Baking, flat: FlatLayer[]) {
  const layers: BakedLayer[] = [];
  const entries: EntryObject[] = [];
  let foreground: number | undefined;
  for (const { layer, ...setting } of flat) {
    const { visible, opacity, offset, parallax } = setting;
    const common = { name: layer.name, opacity, offset, ...((parallax.x !== 1 || parallax.y !== 1) && { parallax }) };
    if (setting.foreground) foreground ??= layers.length;
    if (layer.kind === "objects") {
      const index = layers.push({ kind: "objects", ...common, ordered: layer.drawOrder === "index" }) - 1;
      for (const object of layer.objects) {
        if (marksOf(object).class.toLowerCase() !== PLAYER_CLASS) bakeObject(baking, object, index, setting);
        else entries.push({ object, placed: placeObject(baking, object, index, setting) });
      }
    } else if (layer.kind === "tiles" && (visible || setting.collision)) {
      const tiles = bakeTileLayer(baking, layer, setting);
      if (visible) layers.push({ kind: "tiles", ...common, ...tiles });
    } else if (layer.kind === "image" && layer.image && visible) {
      const { repeatX, repeatY } = layer;
      layers.push({
        kind: "image",
        ...common,
        tile: baking.table.addImage(layer.image, setting.tint),
        repeatX,
        repeatY,
      });
    }
  }
  return { layers, entries: orderEntries(entries), foreground };
}

/** A merge of two edits can repeat an id. Negative numbers are never Tiled's. */
function giveOwnIds({ objects }: Baking): void {
  const taken = new Set<number>();
  for (const object of objects) {
    if (taken.has(object.id)) object.id = -taken.size;
    taken.add(object.id);
  }
}

function addEntries(baking: Baking, space: Space, entries: EntryObject[]): void {
  const named = new Map<string, BakedMap["start"]>();
  for (const entry of entries) {
    const { at, id } = entry.object;
    const [key, point] = [keyOf(marksOf(entry.object)), bakeEntry(baking, entry)];
    if (entry === entries[0]) space.map.start = point;
    if (named.has(key)) baking.report.warn(at, "duplicate-entry", `Another entry point is already named "${key}".`);
    else if (key) named.set(key, point);
    if (space.isFree(point)) continue;
    baking.report.warn(at, "blocked-entry", `The entry point (object ${id}) lies in a wall or outside the map.`);
  }
  space.map.entries = Object.fromEntries(named);
}
