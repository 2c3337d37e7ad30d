/** Links object configs, `events.ts`, doors, trigger areas and bound properties. */
import { join } from "node:path";
import { DATA_FILE, readData } from "../../source/data/read.ts";
import { startOf } from "../../source/diagnostics.ts";
import { PICTURE_FILE, SOUND_FILE, statOf } from "../../source/layout/files.ts";
import { own } from "../../../engine/values/records.ts";
import { levelOf } from "../../../engine/world/levels.ts";
import type { ObjectType } from "../../../engine/world/objects/configs.ts";
import { handlerOf } from "../../../engine/world/objects/map_events.ts";
import type { LoadModule } from "../../../engine/world/part.ts";
import type { BakedObject } from "../../../format/map/baked_map.ts";
import type { SheetLayer } from "../../../format/map/object_looks.ts";
import { isDoor, isTriggerArea } from "../../../format/map/object_types.ts";
import { configFiles, eventFiles } from "./configs/find_files.ts";
import type { Linker, Linking } from "./linking.ts";
import { type PlacedObject, placedObjects } from "./placed_objects.ts";
import { publishFile } from "./publish_file.ts";

const CONFIGS = "engine/world/objects/configs.ts";

export function objectTypes({ parts }: Linking): Record<string, ObjectType> {
  return parts.get(CONFIGS) as Record<string, ObjectType> ?? {};
}

export const linkObjects: Linker = (linking) => {
  const { parts, modules } = linking;
  const [configs, events] = [configFiles(linking), eventFiles(linking)];
  const handlers = new Set(Object.values(events).flat());
  for (const file of [...configs.values(), ...handlers]) if (!DATA_FILE.test(file)) modules.add(file);
  const placed = [...placedObjects(linking)];
  // Bound fields must have their values before the first `render`.
  if (placed.some(({ object }) => Object.keys(object.properties ?? {}).some((name) => name.startsWith("@")))) {
    parts.set("engine/world/objects/bindings.ts", null);
  }
  if (handlers.size > 0) parts.set("engine/world/objects/map_events.ts", events);
  if (configs.size > 0) parts.set(CONFIGS, {});
  for (const one of placed) linkObject(linking, one);
  if (configs.size + handlers.size === 0) return;
  return async (load) => {
    for (const file of handlers) await checkHandler(linking, file, load);
    if (configs.size === 0) return;
    const { readTypes } = await import("./configs/read_types.ts");
    const types = Object.fromEntries(await readTypes(linking, configs, load));
    parts.set(CONFIGS, types);
    for (const { fields } of Object.values(types)) linkFields(linking, fields);
    for (const { object } of placed) giveBody(object, own(types, object.class ?? "")?.looks.layers[0]);
  };
};

function linkFields({ parts }: Linking, fields: Record<string, unknown>): void {
  const has = (...names: string[]): boolean => names.some((name) => fields[name] || fields[`@${name}`]);
  if (has("flavorText", "hackable")) parts.set("engine/world/objects/uses.ts", null);
}

function linkObject(linking: Linking, { object: { class: type, properties = {} }, mapName, at }: PlacedObject): void {
  const { root, report, parts } = linking;
  linkFields(linking, properties);
  if (isDoor(type, properties) || isTriggerArea(type)) parts.set("engine/world/objects/areas.ts", null);
  for (const [name, value] of Object.entries(properties)) {
    if (typeof value !== "string") continue;
    const isMedia = !value.startsWith(".") && (PICTURE_FILE.test(value) || SOUND_FILE.test(value));
    if (isMedia && statOf(join(root, value))?.isFile()) publishFile(linking, root, value, at);
    // A door may point at its map's file.
    if (name !== "map" && name !== "mapName") continue;
    if (isDoor(type, properties)) {
      properties[name] = value.trim().replace(/^(?:maps\/)?(.*)\.(tm[xj]|json|map\.\w+)$/i, "$1");
    }
  }
  const level = join(root, "maps", levelOf(mapName), "level.json");
  if (typeof properties.flavorText === "string" && statOf(level)) {
    const settings = readData(level, report) as { flavorTextOverrides?: Record<string, string> } | undefined;
    properties.flavorText = own(settings?.flavorTextOverrides, properties.flavorText) ?? properties.flavorText;
  }
}

async function checkHandler(linking: Linking, file: string, load: LoadModule): Promise<void> {
  const { loadOrReport } = await import("./configs/read_config.ts");
  const handler = loadOrReport(linking, file, () => handlerOf(load, file));
  if (!handler || typeof handler.value === "function") return;
  const message = `"${file}" must export a function (event, world), as its default or as module.exports.`;
  linking.report.error(startOf(join(linking.root, file)), "bad-module", message);
}

/** A point has no size, so it gets that of a frame, and stands on its position. */
function giveBody(object: BakedObject, layer: SheetLayer | undefined): void {
  if (!layer || object.box.width > 0 || object.box.height > 0) return;
  const { width, height } = layer;
  object.box = { x: -width / 2, y: -height, width, height };
  object.shapes = [object.box];
}
