/** Runs a map module, and turns what it exports into data with places, as if it were YAML. */
import type { Node, ObjectExpression } from "@babel/types";
import { parseCode } from "../../source/javascript/parse.ts";
import { keyOf, settingOf, withoutTypes } from "../../source/javascript/syntax.ts";
import { isMapping, type Mapping, type Reading } from "../../source/data/origins.ts";
import { ContentError, startOf } from "../../source/diagnostics.ts";
import { slashPath } from "../../source/layout/paths.ts";
import { positionAt, type TextFile } from "../../source/text.ts";
import { messageOf } from "../../source/wording.ts";
import { definitionOf } from "../../../engine/world/ascii/definition.ts";
import { HANDLER_NAMES } from "../../../format/map/event_names.ts";
import { loadPlan } from "../../source/code/plan.ts";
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
    definition = definitionOf(await loadPlan(modules), path);
  } catch (error) {
    throw fault(`The map's module failed: ${messageOf(error)}`);
  }
  if (isMapping(definition) && Object.keys(definition).length > 0) return withPlaces(definition, source, reading);
  throw fault("The module gives no map. Export an object with `map` and `templates` as default, or call createGame.");
}

/** A copy without the handlers that are functions. A key that is worked out as the code runs has its parent's place. */
export function withPlaces(value: Mapping, source: TextFile, { origins }: Reading): Mapping {
  const literals = literalsIn(source);
  /** `written` is the code that stands for the value in its parent, and `from` is the parent's offset. */
  function copy(value: unknown, written: Node | null | undefined, from: number, depth: number): unknown {
    if (depth > MAX_DEPTH) return undefined;
    if (Array.isArray(value)) {
      const items = written?.type === "ArrayExpression" ? written.elements : [];
      return value.map((item, index) => copy(item, withoutTypes(items[index]), from, depth + 1));
    }
    if (!isMapping(value)) return value;
    const literal = written?.type === "ObjectExpression" ? written : likeliestLiteral(value, literals, from);
    const properties = new Map(literal?.properties.map((property) => [keyOf(property), property]));
    const result: Mapping = {};
    for (const [key, entry] of Object.entries(value)) {
      if (typeof entry === "function" && (key === "onInput" || HANDLER_NAMES.includes(key))) continue;
      // A key that the literal lacks has been spread into it, or set later.
      const property = properties.get(key) ??
        literals.find(({ node, keys }) => node.start! >= from && keys.includes(key))?.node.properties
          .find((property) => keyOf(property) === key);
      const offset = property?.start ?? from;
      const at = positionAt(source, offset);
      origins.set(result, key, copy(entry, property && settingOf(property).value, offset, depth + 1), {
        key: at,
        value: at,
      });
    }
    return result;
  }
  return copy(value, undefined, 0, 0) as Mapping;
}

interface Literal {
  node: ObjectExpression;
  keys: string[];
}

function literalsIn({ text }: TextFile): Literal[] {
  return parseCode(text).nodes.filter((node) => node.type === "ObjectExpression")
    .map((node) => ({ node, keys: node.properties.flatMap((property) => keyOf(property) ?? []) }));
}

/** Of the literals that have no key which the value lacks, the one with the most keys, and then the next in the text. */
function likeliestLiteral(value: Mapping, literals: Literal[], from: number): ObjectExpression | undefined {
  const isAbove = ({ node }: Literal): number => Number(node.start! < from);
  return literals.filter(({ keys }) => keys.length > 0 && keys.every((key) => Object.hasOwn(value, key)))
    .sort((a, b) => b.keys.length - a.keys.length || isAbove(a) - isAbove(b)).at(0)?.node;
}
