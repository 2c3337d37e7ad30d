/** Tells for whom a piece of a game's code runs, from the conditions and functions around it. */
import type { Node } from "@babel/types";
import { nodesIn } from "../../javascript/parse.ts";
import { nameOf } from "../../javascript/syntax.ts";
import type { ModuleGraph } from "../module_graph.ts";
import { around, type Code, encloses, isFunction, valuesOf } from "./values.ts";

/** `tools` is a build for debugging or for a desktop shell, which no player of the site gets. */
export type Audience = "nobody" | "tools" | "players";

const TOOL_WORDS = ["debug", "dev", "development", "hot", "steam", "steamworks", "electron", "tauri"];

/** Whether a name such as `useSteam` or `IS_DEBUG` speaks of such a build. */
export function namesTool(name: string): boolean {
  return name.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().split(/[^a-z]+/).some((word) =>
    TOOL_WORDS.includes(word)
  );
}

export function audienceOf(code: Code, graph: ModuleGraph, passed: Node[] = []): Audience {
  const { module } = code;
  const outers = around(code);
  const audiences = outers.map((outer, index): Audience => {
    const condition = conditionOf(outer, code.node);
    if (condition) return audienceIf({ node: condition.test, module }, condition.wanted, graph);
    if (!isFunction(outer) || passed.includes(outer)) return "players";
    const owner = outer.type === "FunctionDeclaration" ? outer : outers[index + 1];
    const id = owner.type === "FunctionDeclaration" || owner.type === "VariableDeclarator" ? owner.id : undefined;
    // A default export is imported under any name.
    if (!id || outers[index + 1].type === "ExportDefaultDeclaration") return "players";
    return widest(usesOf(id, graph).map((use) => audienceOf(use, graph, [...passed, outer])));
  });
  return audiences.includes("nobody") ? "nobody" : audiences.includes("tools") ? "tools" : "players";
}

function widest(audiences: Audience[]): Audience {
  return audiences.includes("players") ? "players" : audiences.includes("tools") ? "tools" : "nobody";
}

/** The test that `outer` makes before `inner` runs, and the result that it needs. */
function conditionOf(outer: Node, inner: Node): { test: Node; wanted: boolean } | undefined {
  const holds = (part?: Node | null) => part && (part === inner || encloses(part, inner));
  if (outer.type === "LogicalExpression" && outer.operator !== "??" && holds(outer.right)) {
    return { test: outer.left, wanted: outer.operator === "&&" };
  }
  if ((outer.type === "IfStatement" || outer.type === "ConditionalExpression") && !holds(outer.test)) {
    return { test: outer.test, wanted: Boolean(holds(outer.consequent)) };
  }
}

function audienceIf({ node, module }: Code, wanted: boolean, graph: ModuleGraph): Audience {
  if (node.type === "UnaryExpression" && node.operator === "!") {
    return audienceIf({ node: node.argument, module }, !wanted, graph);
  }
  if (node.type === "LogicalExpression") {
    const sides = [node.left, node.right].map((node) => audienceIf({ node, module }, wanted, graph));
    const needsBoth = (node.operator === "&&") === wanted;
    return needsBoth
      ? sides.find((side) => side === "nobody") ?? sides.find((side) => side === "tools") ?? "players"
      : widest(sides);
  }
  const values = valuesOf({ node, module }, graph);
  if (values.every((value) => "node" in value && value.node.type === "BooleanLiteral" && value.node.value !== wanted)) {
    return "nobody";
  }
  const names = nodesIn(node).map((part) => part.type === "StringLiteral" ? part.value : nameOf(part) ?? "");
  const isInverted = node.type === "BinaryExpression" && node.operator.startsWith("!");
  const isRelease = names.some((name) => /^(PROD|production|VITE_BUILD)$/.test(name));
  return (wanted === isInverted ? isRelease : names.some(namesTool)) ? "tools" : "players";
}

/** Where a function's name is used. To import or export it under the same name is no use. */
function usesOf(id: Node, { modules }: ModuleGraph): Code[] {
  return [...modules.values()].flatMap((module) =>
    module.nodes.filter((node) => node !== id && node.type === "Identifier" && node.name === nameOf(id))
      .map((node) => ({ node, module }))
      .filter((use) => {
        const parent = around(use)[0];
        return !parent.type.endsWith("Specifier") || parent.start !== use.node.start || parent.end !== use.node.end;
      })
  );
}
