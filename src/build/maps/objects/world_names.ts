/** What the checker of scripts must know of the maps' objects. */
import type { Path } from "../../../engine/interpreter/path.ts";
import { parseBinding } from "../../../engine/world/objects/bindings.ts";
import { unquote } from "../../../engine/world/objects/context.ts";
import type { CodeFacts } from "../../source/code/code_facts.ts";
import { type CodeWords, quotedWordsOf } from "../../source/code/code_words.ts";
import { objectTypes } from "./link_objects.ts";
import type { Linking } from "./linking.ts";
import { bakedMaps, type PlacedObject, placedObjects } from "./placed_objects.ts";

export interface WorldNames {
  /** The keys and symbols of the entities of all maps. */
  keys: Set<string>;
  /** By map. */
  entries: Map<string, string[]>;
  animations: string[];
  /** The words that the game's code quotes, which may be labels or keys. */
  inCode: CodeWords;
  objectives: { name: string; at: PlacedObject["at"] }[];
  bindings: { path: Path; at: PlacedObject["at"] }[];
}

export function worldNames(linking: Linking, code: CodeFacts): WorldNames {
  const names: WorldNames = {
    keys: new Set(),
    entries: new Map([...bakedMaps(linking)].map(([name, { entries }]) => [name, Object.keys(entries)])),
    animations: Object.values(objectTypes(linking)).flatMap(({ looks }) => Object.keys(looks.animations)),
    inCode: quotedWordsOf(code),
    objectives: [],
    bindings: [],
  };
  for (const { object: { key, properties = {} }, at } of placedObjects(linking)) {
    for (const name of [key, properties.symbol]) if (name) names.keys.add(String(name));
    if (properties.objectiveName) names.objectives.push({ name: String(properties.objectiveName), at });
    for (const [name, text] of Object.entries(properties)) {
      const path = name.startsWith("@") && parseBinding(text)?.path;
      if (path) names.bindings.push({ path: path.map((step) => Array.isArray(step) ? step : unquote(step)), at });
    }
  }
  return names;
}
