/** Finds a narrat game's stylesheets, in the order that its bundler would give them. */
import { basename } from "node:path";
import type { ImportDeclaration } from "@babel/types";
import type { Loading } from "../data/loading.ts";
import type { Position, Report } from "../diagnostics.ts";
import type { Stylesheet } from "../game_source.ts";
import { findPath } from "../layout/files.ts";
import type { Module } from "../layout/modules.ts";
import { isGameFile } from "../layout/paths.ts";
import { positionAt } from "../text.ts";
import { moduleAt, type ModuleGraph } from "./module_graph.ts";

/** The styles of `index.html`, on either side of those that the modules import. */
export interface PageStyles {
  before: Stylesheet[];
  after: Stylesheet[];
}

/** The languages that a bundler compiles to CSS. */
export const PREPROCESSED = /\.(s[ac]ss|less|styl(us)?|pcss|postcss|sss)$/i;

export function findStylesheets(graph: ModuleGraph, page: PageStyles | undefined, loading: Loading): Stylesheet[] {
  const imported = graph.entry ? importedBy(graph.entry, graph, new Set(), loading) : [];
  const found = [...page?.before ?? [], ...imported, ...page?.after ?? []];
  const usual = findPath(loading.root, "src/css/main.css");
  if (usual && found.every(({ isSecondary }) => isSecondary)) {
    const named = found.find(({ file }) => file === usual);
    if (named) named.isSecondary = false;
    else found.splice(page?.before.length ?? 0, 0, { file: usual });
  }
  return withoutRepeats(found);
}

export function reportPreprocessed(path: string, at: Position, report: Report): void {
  const compiled = basename(path).replace(PREPROCESSED, ".css");
  const message = `"${path}" is left out, because only plain CSS is read. ` +
    `Compile it to ${compiled}, and name that file here. Nesting and variables also work in plain CSS.`;
  report.hint(at, "unread-stylesheet", message);
}

/** A module's imports run before the module itself, each once and in the order of the text. */
function importedBy(module: Module, graph: ModuleGraph, visited: Set<Module>, loading: Loading): Stylesheet[] {
  visited.add(module);
  return module.nodes.flatMap((node) => {
    if (!/^(Import|Export(Named|All))Declaration$/.test(node.type)) return [];
    if ("importKind" in node && node.importKind === "type") return [];
    const next = moduleAt(graph, module.dependencies.get(node));
    if (next) return visited.has(next) ? [] : importedBy(next, graph, visited, loading);
    // With a name, an import gives the text or the address of a stylesheet, and does not apply it.
    if (node.type !== "ImportDeclaration" || node.specifiers.length > 0) return [];
    return stylesheetOf(node, module, module === graph.entry, loading) ?? [];
  });
}

function stylesheetOf(
  node: ImportDeclaration,
  module: Module,
  isEntry: boolean,
  { root, report }: Loading,
): Stylesheet | undefined {
  const path = node.source.value;
  const at = positionAt(module, node.source.start!);
  const reference = module.dependencies.get(node);
  if (/^narrat\//.test(path)) return;
  if (PREPROCESSED.test(path)) return void reportPreprocessed(path, at, report);
  if (!/\.css$/i.test(path) && !path.startsWith("@fontsource")) return;
  const file = reference ? findPath(reference.from, reference.path) : path.startsWith("/") && findPath(root, path);
  const isPrimary = isEntry && path.startsWith(".");
  if (file && (isPrimary || isGameFile(root, file))) return { file, isSecondary: !isPrimary };
  if (reference || path.startsWith("/")) return;
  const message = `"${path}" is left out, because it is not a file of the game. ` +
    "Copy the stylesheet and its fonts into src/, and import the copy.";
  report.hint(at, "unread-stylesheet", message);
}

/** A file that is named twice keeps its first place. */
function withoutRepeats(sheets: Stylesheet[]): Stylesheet[] {
  const kept = new Map<unknown, Stylesheet>();
  for (const sheet of sheets) {
    const key = sheet.text === undefined && !sheet.media ? sheet.file : sheet;
    if (!kept.has(key) || !sheet.isSecondary) kept.set(key, sheet);
  }
  return [...kept.values()];
}
