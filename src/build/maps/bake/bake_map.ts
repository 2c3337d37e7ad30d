/** Bakes one map of the model. */
import { resolve } from "node:path";
import type { Report } from "../../source/diagnostics.ts";
import { didYouMean } from "../../source/suggest.ts";
import type { BakedLayer, BakedMap, Properties } from "../../../format/map/baked_map.ts";
import { moveShape } from "../../../format/map/shapes.ts";
import { mapBounds } from "../tiled/cells.ts";
import { inLayer } from "../tiled/in_layer.ts";
import type { TileMap } from "../tiled/model.ts";
import { composeAtlas } from "./atlas/compose.ts";
import { bakeLayer } from "./layers/bake_layer.ts";
import { type Baking, type LabelUse, type MapPlaces, startDrawing } from "./baking.ts";
import { addLayerShapes } from "./bodies/layer_shapes.ts";
import { mergeShapes } from "./bodies/merge_boxes.ts";
import { PLAYER_CLASS } from "./conventions.ts";
import { cssColor, type FlatLayer, flattenLayers } from "./layers/flatten.ts";
import { freeCell, spaceAround } from "./entities/free_cell.ts";
import { diamondEdges, pixelBounds } from "./grid.ts";
import { bakeObject, keyOf, placeObject } from "./entities/objects.ts";
import { bakeEntry, bakePlayer, type EntryObject, orderEntries } from "./entities/player.ts";
import { markPlayerLayers } from "./entities/player_layer.ts";
import { marksOf } from "./properties.ts";

export interface BakeResult {
  baked: BakedMap;
  labels: LabelUse[];
  places: MapPlaces;
  /** Makes the PNG file of each of `baked.atlases`. */
  makeImages(): Promise<Uint8Array[]>;
}

/** Throws a `ContentError` for a fault that leaves no map, and reports the others. */
export async function bakeMap(map: TileMap, name: string, report: Report): Promise<BakeResult> {
  const drawing = await startDrawing(map, report);
  const { grid, table } = drawing;
  const shapes: Baking["shapes"] = { walls: diamondEdges(grid, map), navigation: [], occluders: [] };
  const root = resolve(map.at.file, ...`maps/${name}`.split("/").map(() => ".."));
  const baking: Baking = { ...drawing, shapes, objects: [], labels: [], root, places: new Map() };
  const flat = flattenLayers(map.layers);
  const { layers, entries, foreground } = bakeLayers(baking, flat);
  markPlayerLayers(layers, baking.objects, entries[0], foreground);
  giveOwnIds(baking);
  const player = bakePlayer(baking, entries);
  const pages = table.layOut();
  const cells = mapBounds(map);
  const { properties, class: className } = marksOf(map, root);
  const baked: BakedMap = {
    grid,
    bounds: pixelBounds(grid, cells),
    ...(map.backgroundColor && { background: cssColor(map.backgroundColor) }),
    ...(className && { class: className }),
    ...movementOf(baking, properties),
    parallaxOrigin: { x: map.parallaxOriginX, y: map.parallaxOriginY },
    atlases: pages.map((_, page) => `maps/${name}${page ? `.page-${page + 1}` : ""}.png`),
    tiles: table.tiles,
    tileIds: table.ids,
    layers,
    walls: mergeShapes(shapes.walls),
    ...(shapes.navigation.length > 0 && { navigation: mergeShapes(shapes.navigation) }),
    ...(shapes.occluders.length > 0 && { occluders: mergeShapes(shapes.occluders) }),
    objects: baking.objects,
    entries: {},
    start: { x: 0, y: 0, facing: "down" },
    player,
    ...(Object.keys(properties).length > 0 && { properties }),
  };
  if (entries.length > 0) addEntries(baking, baked, entries);
  else {
    checkUnclassedPlayer(baking, flat);
    const shown = flat.flatMap(({ layer, visible }) => visible && layer.kind === "tiles" ? [layer] : []);
    const place = freeCell(baked, cells, shown);
    if (!place) report.warn(map.at, "no-room", `The map "${name}" has no free cell for the player to start on.`);
    Object.assign(baked.start, place);
  }
  const objects = new Map([...baking.places].map(([{ id }, at]) => [id, at]));
  const places = { at: map.at, objects, classes: [...map.types?.keys() ?? []] };
  const labels = baking.labels.map((label) => ({ ...label, owner: `${label.owner} of the map "${name}"` }));
  return { baked, labels, places, makeImages: () => composeAtlas(table, pages) };
}

/** Tiled's Name and Class are easily mixed up. */
function checkUnclassedPlayer({ report }: Baking, flat: FlatLayer[]): void {
  for (const object of flat.flatMap(({ layer }) => layer.kind === "objects" ? layer.objects : [])) {
    const { name, class: className } = marksOf(object);
    if (className || !/^player(_entry\d+)?$/i.test(name.trim())) continue;
    const message =
      `Object ${object.id} is only named "${name}". Give it the class "player", for the player to start there.`;
    report.warn(object.at, "unclassed-player", message);
  }
}

function movementOf({ map, report }: Baking, { movement = "" }: Properties): Pick<BakedMap, "movement"> {
  const value = String(movement).trim().toLowerCase();
  if (value === "grid") return { movement: value };
  if (value && value !== "free") {
    const hint = didYouMean(value, ["grid", "free"]);
    report.warn(map.at, "bad-property", `"movement" must be grid or free, but is "${movement}".${hint}`);
  }
  return {};
}

function bakeLayers(baking: Baking, flat: FlatLayer[]) {
  const layers: BakedLayer[] = [];
  const entries: EntryObject[] = [];
  let foreground: number | undefined;
  const addLayer = (setting: FlatLayer): void => {
    const { layer } = setting;
    if (setting.foreground) foreground ??= layers.length;
    const baked = bakeLayer(baking, setting);
    const index = baked ? layers.push(baked) - 1 : -1;
    if (layer.kind === "tiles" && (setting.visible || setting.collision)) addLayerShapes(baking, layer, setting);
    for (const object of layer.kind === "objects" ? layer.objects : []) {
      if (marksOf(object).class.toLowerCase() !== PLAYER_CLASS) bakeObject(baking, object, index, setting);
      else entries.push({ object, placed: placeObject(baking, object, index, setting) });
    }
  };
  for (const setting of flat) inLayer(setting.layer.name, () => addLayer(setting));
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

function addEntries(baking: Baking, baked: BakedMap, entries: EntryObject[]): void {
  const named = new Map<string, BakedMap["start"]>();
  for (const entry of entries) {
    const { at, id } = entry.object;
    const [key, point] = [keyOf(marksOf(entry.object)), bakeEntry(baking, entry)];
    if (entry === entries[0]) baked.start = point;
    if (named.has(key)) baking.report.warn(at, "duplicate-entry", `Another entry point is already named "${key}".`);
    else if (key) named.set(key, point);
    if (spaceAround(baked, moveShape(baked.player.hitbox, point)).isFree(point)) continue;
    baking.report.warn(at, "blocked-entry", `The entry point (object ${id}) lies in a wall or outside the map.`);
  }
  baked.entries = Object.fromEntries(named);
}
