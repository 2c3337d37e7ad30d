import { dirname, join } from "node:path";
import type { Node } from "@babel/types";
import { nodesIn, parseCode } from "../javascript/parse.ts";
import { importedPath, keyOf, nameOf, settingOf, stringOf, withoutTypes } from "../javascript/syntax.ts";
import type { Position } from "../diagnostics.ts";
import { positionAt, readText, type TextFile } from "../text.ts";
import { findPath, type Reference, statOf } from "./files.ts";
import type { Loading } from "../data/loading.ts";

/** A TypeScript or JavaScript file of a narrat game. It is read for its lists, and never run. */
export interface Module extends TextFile {
  /** Its syntax tree, in the order of the text. */
  nodes: readonly Node[];
  /** The game's own files that it imports or re-exports in any way, by the node that does so. */
  dependencies: Map<Node, Reference>;
  /** The game's own files, by the name that each is imported as. */
  imports: Map<string, Reference>;
}

const MODULE_ENDINGS = ["", ".ts", ".js", "/index.ts", "/index.js"];

/** How narrat's template names the folder `src`. */
const SOURCE_ALIAS = /^(@|\/src)\//;

/** The module that an import of `path` would load, if there is one. */
export function readModule(from: string, path: string, loading: Loading): Module | undefined {
  const file = findModule(from, path);
  if (!file) return undefined;
  try {
    return parseModule(readText(file, loading.report), loading);
  } catch (error) {
    loading.report.caught(error);
    return undefined;
  }
}

/** The file of that module. */
export function findModule(from: string, path: string): string | undefined {
  const stem = path.replace(/\.[jt]s$/, "");
  return MODULE_ENDINGS.map((ending) => findPath(from, stem + ending))
    .find((found) => found && /\.[jt]s$/i.test(found) && statOf(found)?.isFile());
}

/** The module behind a property, as in `{ scripts }` or `{ scripts: all }`. */
export function moduleOfProperty(module: Module, key: string, loading: Loading): Module | undefined {
  const reference = module.imports.get(findProperty(module, key)?.name ?? "");
  return reference && readModule(reference.from, reference.path, loading);
}

/** A property of an object literal or of `export { … }`, with the name that its value starts with, if any. */
export function findProperty(module: Module, key: string): { name?: string; at: Position } | undefined {
  const property = module.nodes.flatMap((node): Node[] => {
    if (node.type === "ObjectExpression") return node.properties;
    return node.type === "ExportNamedDeclaration" && !node.source ? node.specifiers : [];
  }).filter((node) => {
    if (node.type === "ObjectProperty") return keyOf(node) === key;
    return node.type === "ExportSpecifier" && node.local.name === key && nameOf(node.exported) === key;
  }).sort((a, b) => a.start! - b.start!).at(0);
  if (!property) return undefined;
  const name = property.type === "ObjectProperty" ? firstName(property.value) : key;
  return { name, at: positionAt(module, property.start!) };
}

/** The text that a property or constant is set to, as in `configPath: "data/config.yaml"`. */
export function findOption(module: Module, key: string): { text: string; at: Position } | undefined {
  const wanted = findProperty(module, key)?.name ?? key;
  const literal = module.nodes.map(settingOf)
    .find(({ name, value }) => name === wanted && stringOf(value) !== undefined)?.value;
  return literal ? { text: pathIn(module, literal), at: positionAt(module, literal.start!) } : undefined;
}

function parseModule(source: TextFile, { root, report }: Loading): Module {
  const { nodes, fault } = parseCode(source.text);
  if (fault) {
    const message = `${fault.message}. The lists and options of this module are read without the lines at fault.`;
    report.hint(positionAt(source, fault.offset), "module-syntax", message);
  }
  const module: Module = { ...source, nodes, dependencies: new Map(), imports: new Map() };
  for (const node of nodes) {
    const literal = importedPath(node);
    const reference = literal && referenceOf(source, literal, root);
    if (!reference) continue;
    module.dependencies.set(node, reference);
    if (node.type !== "ImportDeclaration") continue;
    for (const { local } of node.specifiers) module.imports.set(local.name, reference);
  }
  return module;
}

/** A package is no file of the game, and gives nothing. */
function referenceOf(source: TextFile, literal: Node, root: string): Reference | undefined {
  const path = pathIn(source, literal).replace(/\?.*/, "");
  const at = positionAt(source, literal.start!);
  if (path.startsWith(".")) return { from: dirname(source.file), path, at };
  return SOURCE_ALIAS.test(path) ? { from: join(root, "src"), path: path.replace(SOURCE_ALIAS, ""), at } : undefined;
}

/** The `all` of `all`, `all.items` and `all.concat(more)`. */
function firstName(wrapped: Node): string | undefined {
  const value = withoutTypes(wrapped)!;
  return nameOf(nodesIn(value).find(({ type, start }) => type === "Identifier" && start === value.start));
}

/** A path is taken as it is written, so that a single backslash in one from Windows starts no escape. */
function pathIn({ text }: Pick<TextFile, "text">, literal: Node): string {
  return text.slice(literal.start! + 1, literal.end! - 1).replace(/\\(['"])/g, "$1").replace(/\\+/g, "/");
}
