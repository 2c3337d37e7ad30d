/** Reports what a narrat game's plugins would have added. Their commands are reported where a script uses them. */
import { stringsIn } from "../../data/walk.ts";
import type { Report } from "../../diagnostics.ts";
import type { GameSource } from "../../game_source.ts";
import { positionAt } from "../../text.ts";
import type { ModuleGraph } from "../module_graph.ts";
import { type Audience, audienceOf, namesTool } from "./conditions.ts";
import { menuButton, type Part, partsOf, sceneOf, type Search } from "./parts.ts";
import { callsOf, pluginsIn } from "./registrations.ts";
import { around, type Code } from "./values.ts";

const FOR_TOOLS = "It is for debugging or for a desktop build, so the site needs nothing in its place.";

export function reportPlugins(
  graph: ModuleGraph,
  { scripts, config }: Pick<GameSource, "scripts" | "config">,
  report: Report,
): void {
  const isNamed = (name: string): boolean =>
    scripts.some(({ text }) => text.includes(name)) || stringsIn(config).some((text) => text === name);
  const search: Search = { graph, isNamed };
  const found = new Map<Code["node"], Part>();
  const add = (parts: Part[], ...audiences: Audience[]): void => {
    for (const part of parts) {
      const all = [...audiences, audienceOf(part.at, graph)];
      if (all.includes("nobody") || found.get(part.at.node)?.isSeen) continue;
      found.set(part.at.node, all.includes("tools") ? { ...part, mend: FOR_TOOLS, isSeen: false } : part);
    }
  };
  for (const call of callsOf("registerPlugin", graph)) {
    for (const plugin of call.first ? pluginsIn(call.first, graph) : []) {
      const purpose = namesTool(`${plugin.name} ${plugin.origin?.package ?? ""}`) ? "tools" : "players";
      add(partsOf(plugin, search), audienceOf(call, graph), audienceOf(plugin.made, graph), purpose);
    }
  }
  for (const call of callsOf("registerMenuButton", graph).filter(isOutsidePlugins)) {
    add([{ ...menuButton(call.first ?? call, graph), at: call }]);
  }
  for (const module of [...graph.modules.values()].filter(({ text }) => text.includes("addNewScene"))) {
    const scenes = module.nodes.flatMap((node) => sceneOf({ node, module }, search) ?? []);
    add(scenes.filter(({ at }) => isOutsidePlugins(at)));
  }
  for (const { at: { node, module }, what, mend, isSeen } of found.values()) {
    const at = positionAt(module, node.start!);
    const message = `${what} is left out, because narrat plugins are not run. ${mend}`;
    if (isSeen) report.warn(at, "plugin-part", message);
    else report.hint(at, "plugin-part", message);
  }
}

/** Code in a class or an object counts only once that is registered. */
function isOutsidePlugins(code: Code): boolean {
  return !around(code).some(({ type }) => type === "ClassBody" || type === "ObjectExpression");
}
