/** Reads the lists of scripts in a narrat game's modules, such as `export default [intro, ...chapters]`. */
import type { Node } from "@babel/types";
import { nodesIn } from "../javascript/parse.ts";
import { isCall, memberOf, nameOf, withoutTypes } from "../javascript/syntax.ts";
import type { Loading } from "../data/loading.ts";
import { type Reference, resolveReference, SCRIPT_FILE } from "./files.ts";
import { type Module, readModule } from "./modules.ts";

interface Search {
  loading: Loading;
  /** The modules whose lists have been read. */
  visited: Set<string>;
  scripts: Reference[];
  /** Whether some list names a script without a re-export between, or is plainly empty. */
  hasList: boolean;
}

/**
 * The scripts in a module's arrays, or `undefined` if it has no list that can be read without running it. Re-exports
 * add to a list, but do not make one: a game that has only those gets all of its scripts.
 */
export function scriptsListedIn(module: Module, loading: Loading): string[] | undefined {
  const search: Search = { loading, visited: new Set(), scripts: [], hasList: false };
  readLists(module, search, true);
  if (!search.hasList) return undefined;
  return search.scripts.flatMap((script) => resolveReference(script, loading.report) ?? []);
}

function readLists(module: Module, search: Search, isDirect: boolean): void {
  if (search.visited.has(module.file) || module.nodes.some(isGlob)) return;
  search.visited.add(module.file);
  if (module.nodes.some(exportsEmptyList)) search.hasList ||= isDirect;
  for (const name of listedNames(module)) {
    const reference = module.imports.get(name);
    if (reference) follow(reference, exportImportedAs(module, name), search, isDirect);
  }
}

/** `passed` holds the re-exports on the way here, which may form a circle. */
function follow(reference: Reference, name: string, search: Search, isDirect: boolean, passed: string[] = []): void {
  if (SCRIPT_FILE.test(reference.path)) {
    search.scripts.push(reference);
    search.hasList ||= isDirect;
    return;
  }
  const module = readModule(reference.from, reference.path, search.loading);
  if (!module || passed.includes(module.file)) return;
  readLists(module, search, isDirect);
  for (const [node, origin] of module.dependencies) {
    const original = reExportedAs(node, name);
    if (original) follow(origin, original, search, false, [...passed, module.file]);
  }
}

/** The variables inside arrays and inside calls of `push` and `concat`, in the order of the text. */
function listedNames({ nodes }: Module): string[] {
  const listed = new Set<Node>();
  for (const node of nodes) {
    // The lists inside a list have been read with it.
    if (listed.has(node)) continue;
    const isAdding = isCall(node) && ["push", "concat"].includes(memberOf(node.callee) ?? "");
    const lists = node.type === "ArrayExpression" ? [node] : isAdding ? node.arguments : [];
    for (const inner of lists.flatMap(nodesIn)) listed.add(inner);
  }
  for (const node of nodes) {
    if ("property" in node && "computed" in node && !node.computed) listed.delete(node.property);
    if ("key" in node && "computed" in node && !node.computed) listed.delete(node.key);
  }
  return nodes.flatMap((node) => node.type === "Identifier" && listed.has(node) ? node.name : []);
}

/** The export behind a variable: `a` for `import { a as b }`, and `default` for `import b`. */
function exportImportedAs({ nodes }: Module, variable: string): string {
  const specifier = nodes.find((node) => node.type === "ImportSpecifier" && node.local.name === variable);
  return specifier?.type === "ImportSpecifier" && nameOf(specifier.imported) || "default";
}

/** If a statement re-exports something under this name, what its origin calls that. */
function reExportedAs(node: Node, name: string): string | undefined {
  if (node.type === "ExportAllDeclaration") return name === "default" ? undefined : name;
  if (node.type !== "ExportNamedDeclaration") return undefined;
  const specifier = node.specifiers.find(({ exported }) => nameOf(exported) === name);
  return specifier?.type === "ExportSpecifier" ? specifier.local.name : undefined;
}

/** Vite's `import.meta.glob`, or its older `globEager`. */
function isGlob(node: Node): boolean {
  return node.type === "MemberExpression" && withoutTypes(node.object)?.type === "MetaProperty" &&
    Boolean(memberOf(node)?.startsWith("glob"));
}

function exportsEmptyList(node: Node): boolean {
  const value = node.type === "ExportDefaultDeclaration" ? withoutTypes(node.declaration) : undefined;
  return value?.type === "ArrayExpression" && value.elements.length === 0;
}
