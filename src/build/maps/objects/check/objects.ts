/** Finds the faults of objects that take more than one map to see. */
import type { CodeFacts } from "../../../source/code/code_facts.ts";
import { levelFor, quotedWordsOf, wordsOf } from "../../../source/code/code_words.ts";
import { Strays } from "../../../source/layout/misplaced.ts";
import { didYouMean } from "../../../source/suggest.ts";
import { Entity } from "../../../../engine/world/entities/entity.ts";
import { findMap } from "../../../../engine/world/levels.ts";
import { parseBinding } from "../../../../engine/world/objects/bindings.ts";
import { type BakedMap, mapKey } from "../../../../format/map/baked_map.ts";
import { BUILT_IN_TYPES, isDoor, isTriggerArea } from "../../../../format/map/object_types.ts";
import { configFiles } from "../configs/find_files.ts";
import type { Linking } from "../linking.ts";
import { type PlacedObject, placedObjects } from "../placed_objects.ts";
import { checkSpelling, qualifiedClass } from "./near_misses.ts";

export function checkObjects(linking: Linking, code: CodeFacts): void {
  const configured = [...configFiles(linking).keys()];
  const [quoted, reported] = [quotedWordsOf(code), new Set<string>()];
  const [words, strays] = [wordsOf(code), new Strays(linking.root)];
  for (const placed of placedObjects(linking)) {
    const { class: type, properties = {} } = placed.object;
    if (isDoor(type, properties)) checkDoor(linking, placed, strays);
    checkProperties(linking, placed);
    checkSpelling(linking, placed, words);
    if (!type || reported.has(type)) continue;
    // A map that is a module quotes its own types.
    const level = properties.symbol ? "warn" : levelFor(quoted, type);
    if (level && !checkType(linking, placed, configured, level)) reported.add(type);
  }
}

/** Says whether the type passed. */
function checkType(
  { root, report }: Linking,
  { object, places, at }: PlacedObject,
  configured: string[],
  level: "hint" | "warn",
): boolean {
  const { class: type = "" } = object;
  const isKnown = configured.includes(type) || BUILT_IN_TYPES.some((name) => name.toLowerCase() === type.toLowerCase());
  if (isKnown || isTriggerArea(type) || type.includes("::") || places?.classes?.includes(type)) return true;
  const qualified = qualifiedClass(root, type);
  const hint = qualified ? ` Did you mean "${qualified}"?` : didYouMean(type, [...configured, ...BUILT_IN_TYPES]);
  const advice = hint || ` There is no "objects/${type}/config.ts", and no such class in the Tiled project.`;
  report[level](at, "unknown-type", `Unknown object type "${type}" in ${at.user}.${advice}`);
  return false;
}

function checkDoor(
  { maps, report }: Linking,
  { object: { properties = {} }, mapName, at }: PlacedObject,
  strays: Strays,
): void {
  const text = (...names: string[]): string | undefined =>
    names.map((name) => String(properties[name] ?? "")).find(Boolean);
  const [level, map, entry] = [text("levelName"), text("map", "mapName"), text("entry", "playerEntryPoint")];
  if (!level && !map && !entry) {
    return report.error(at, "unknown-map", `The door in ${at.user} names no map. Give it "mapName" or "levelName".`);
  }
  const target = findMap((key) => maps.names.some((name) => mapKey(name) === key), mapName, level, map);
  if (!target) {
    const wanted = [level, map].filter(Boolean).join("/");
    const hint = strays.map(wanted) ||
      didYouMean(wanted, maps.names.flatMap((name) => [name, name.replace(/.*\//, "")]));
    return report.error(at, "unknown-map", `Unknown map "${wanted}" in ${at.user}.${hint}`);
  }
  const entries = (maps.resources.get(mapKey(target)) as BakedMap | undefined)?.entries;
  if (!entry || !entries || Object.hasOwn(entries, entry) || entry === "player_entry1") return;
  const hint = didYouMean(entry, Object.keys(entries));
  report.error(at, "unknown-entry", `Unknown entry point "${entry}" of "${target}" in ${at.user}.${hint}`);
}

function checkProperties({ report }: Linking, { object: { properties = {} }, at }: PlacedObject): void {
  if (properties.hackable === true && !properties.objectiveName && !properties["@objectiveName"]) {
    report.warn(at, "bad-property", `"hackable" in ${at.user} does nothing without "objectiveName".`);
  }
  for (const [name, text] of Object.entries(properties)) {
    if (!name.startsWith("@")) continue;
    if (typeof text !== "string" || !parseBinding(text) || /^[\s!]*[^\s![][^[]*\s/.test(text.trim())) {
      const message = `"${name}" in ${at.user} must be a path such as !data.open, but is ${JSON.stringify(text)}.`;
      report.error(at, "bad-binding", message);
    } else if (name.slice(1) in Entity.prototype && !/^@[xy]$/.test(name)) {
      report.error(at, "bad-binding", `"${name}" in ${at.user} names a field that cannot be bound.`);
    } else continue;
    delete properties[name];
  }
}
