import type { Node } from "@babel/types";
import { isCall, keyOf, nameOf, stringOf } from "../javascript/syntax.ts";
import type { Loading } from "../data/loading.ts";
import { Report } from "../diagnostics.ts";
import type { GameSource } from "../game_source.ts";
import type { Reference } from "./files.ts";
import { findModule, type Module, readModule } from "./modules.ts";

/** The commands of the plugins that come with narrat. */
const BUNDLED: Readonly<Record<string, string[]>> = {
  NarratThemesPlugin: ["change_theme"],
  GodotPlugin: ["godot_pause", "godot_resume"],
};

const NOT_CODE = /\.(narrat|nar|ya?ml|json|css|vue)$/i;

/** The keywords that a narrat game's plugins add, as far as the entry module and what it imports show them. */
export function findPluginCommands(
  entry: Module | undefined,
  loading: Loading,
): Pick<GameSource, "pluginCommands" | "indirectPluginCommands"> {
  const modules = new Map(entry ? [[entry.file, entry]] : []);
  addImported(modules, ({ imports }) => imports.values(), loading);
  const directCount = modules.size;
  // These modules only spare a game errors, so their own faults are not reported.
  addImported(modules, ({ dependencies }) => dependencies.values(), { ...loading, report: new Report() });
  const keywords = [...modules.values()].map(keywordsIn);
  return {
    pluginCommands: keywords.slice(0, directCount).flat(),
    indirectPluginCommands: keywords.slice(directCount).flat(),
  };
}

function addImported(
  modules: Map<string, Module>,
  importsOf: (module: Module) => Iterable<Reference>,
  loading: Loading,
): void {
  // A Map's iterator also visits what is added on the way.
  for (const importer of modules.values()) {
    for (const { from, path } of importsOf(importer)) {
      const file = NOT_CODE.test(path) ? undefined : findModule(from, path);
      const module = file && !modules.has(file) && readModule(from, path, loading);
      if (module) modules.set(module.file, module);
    }
  }
}

function keywordsIn({ nodes }: Module): string[] {
  const definesCommands = nodes.some((node) => nameOf(node)?.includes("CommandPlugin"));
  const made = nodes.flatMap((node) => node.type === "NewExpression" ? nameOf(node.callee) ?? [] : []);
  return [
    ...definesCommands ? nodes.flatMap((node) => keywordDefinedBy(node) ?? []) : [],
    ...Object.entries(BUNDLED).flatMap(([plugin, commands]) => made.includes(plugin) ? commands : []),
  ];
}

/** A command is made by `new CommandPlugin("word", …)`, or from options with `keyword: "word"`. */
function keywordDefinedBy(node: Node): string | undefined {
  if (node.type === "ObjectProperty" && keyOf(node) === "keyword") return stringOf(node.value);
  const isCommand = (node.type === "NewExpression" || isCall(node)) && nameOf(node.callee) === "CommandPlugin";
  return isCommand ? stringOf(node.arguments[0]) : undefined;
}
