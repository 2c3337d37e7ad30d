/** Runs a map module, and turns what it exports into data with places, as if it were YAML. */
import { isMapping, type Mapping, type Reading } from "../../source/data/origins.ts";
import { ContentError, startOf } from "../../source/diagnostics.ts";
import { slashPath } from "../../source/layout/paths.ts";
import { positionAt, type TextFile } from "../../source/text.ts";
import { messageOf } from "../../source/wording.ts";
import { definitionOf } from "../../../engine/world/ascii/definition.ts";
import { HANDLER_NAMES } from "../../../format/map/event_names.ts";
import { bundleModules } from "../../source/code/world_modules.ts";

/** A value that holds itself would never end. */
const MAX_DEPTH = 20;

/** Gives nothing if the code has faults, which are then reported. */
export async function readMapModule(root: string, source: TextFile, reading: Reading): Promise<Mapping | undefined> {
  const path = slashPath(root, source.file);
  const modules = await bundleModules(root, [path], reading.report);
  if (!modules) return undefined;
  const fault = (message: string) => new ContentError(startOf(source.file), "bad-module", message);
  let definition: unknown;
  try {
    definition = definitionOf(await modules.start(), path);
  } catch (error) {
    throw fault(`The map's module failed: ${messageOf(error)}`);
  }
  if (isMapping(definition) && Object.keys(definition).length > 0) return withPlaces(definition, source, reading);
  throw fault("The module gives no map. Export an object with `map` and `templates` as default, or call createGame.");
}

/**
 * A copy without the handlers that are functions. A key's place is the next spot in the text that spells it, and
 * else that of its parent.
 */
export function withPlaces(value: Mapping, source: TextFile, { origins }: Reading): Mapping {
  function copy(value: unknown, from: number, depth: number): unknown {
    if (depth > MAX_DEPTH) return undefined;
    if (Array.isArray(value)) return value.map((item) => copy(item, from, depth + 1));
    if (!isMapping(value)) return value;
    const result: Mapping = {};
    for (const [key, entry] of Object.entries(value)) {
      if (typeof entry === "function" && (key === "onInput" || HANDLER_NAMES.includes(key))) continue;
      const name = RegExp.escape(key);
      const found = source.text.slice(from).search(new RegExp(`(?<![\\w$])["']?${name}["']?\\s*[:(]`));
      const offset = from + Math.max(0, found);
      const at = positionAt(source, offset);
      origins.set(result, key, copy(entry, offset, depth + 1), { key: at, value: at });
    }
    return result;
  }
  return copy(value, 0, 0) as Mapping;
}
