import type { Node } from "@babel/types";
import { isCall, keyOf, nameOf, stringOf } from "../javascript/syntax.ts";
import type { GameSource } from "../game_source.ts";
import type { Module } from "../layout/modules.ts";
import type { ModuleGraph } from "./module_graph.ts";

/** The commands of the plugins that come with narrat. */
const BUNDLED: Readonly<Record<string, string[]>> = {
  NarratThemesPlugin: ["change_theme"],
  GodotPlugin: ["godot_pause", "godot_resume"],
};

/** The keywords that a narrat game's plugins add, as far as the entry module and what it imports show them. */
export function findPluginCommands(
  { modules, indirect }: ModuleGraph,
): Pick<GameSource, "pluginCommands" | "indirectPluginCommands"> {
  const all = [...modules.values()];
  return {
    pluginCommands: all.filter(({ file }) => !indirect.has(file)).flatMap(keywordsIn),
    indirectPluginCommands: all.filter(({ file }) => indirect.has(file)).flatMap(keywordsIn),
  };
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
