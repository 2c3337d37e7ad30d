/** Finds the plugins that a narrat game registers, and the members of each. */
import { nodesIn } from "../../javascript/parse.ts";
import { isCall, keyOf, memberOf, nameOf } from "../../javascript/syntax.ts";
import type { ModuleGraph } from "../module_graph.ts";
import { type Code, codeOf, elementsOf, isFunction, type PackageExport, resultsOf, valuesOf } from "./values.ts";

export interface Member {
  name: string;
  /** Where it is named. */
  key: Code;
  value: Code;
}

export interface Plugin {
  /** The expression that makes it. */
  made: Code;
  name: string;
  /** Absent if its code cannot be found. */
  members?: Member[];
  /** Set if it comes from a package. */
  origin?: PackageExport;
}

/** Factories and superclasses can lead in a circle. */
const MOST_DEPTH = 6;

/** The calls of one of narrat's functions, under whatever name it is imported. */
export function callsOf(name: string, graph: ModuleGraph): (Code & { first?: Code })[] {
  return [...graph.modules.values()].filter(({ text }) => text.includes(name)).flatMap((module) =>
    module.nodes.filter(isCall).flatMap((node) => {
      const isIt = (code: Code) => valuesOf(code, graph).some((value) => "package" in value && value.name === name);
      if (isIt({ node: node.callee, module })) {
        return { node, module, first: node.arguments[0] && { node: node.arguments[0], module } };
      }
      // As in `plugins.forEach(registerPlugin)`.
      const isLoop = memberOf(node.callee) === "forEach" && node.arguments.some((node) => isIt({ node, module }));
      return isLoop && "object" in node.callee ? { node, module, first: { node: node.callee.object, module } } : [];
    })
  );
}

/** The plugins that an argument of `registerPlugin` may be. */
export function pluginsIn(argument: Code, graph: ModuleGraph, depth = MOST_DEPTH): Plugin[] {
  return valuesOf(argument, graph).flatMap((made): Plugin[] => {
    if ("package" in made) return [{ made: argument, name: made.name, origin: made }];
    const { node, module } = made;
    const name = nameOf("callee" in node ? node.callee : argument.node) ?? "";
    const deeper = (code: Code) => depth > 0 ? pluginsIn(code, graph, depth - 1) : [];
    if (node.type === "NullLiteral" || nameOf(node) === "undefined") return [];
    if (node.type === "ArrayExpression") return elementsOf(made, graph).flatMap(deeper);
    if (node.type === "ObjectExpression") return [{ made, name, members: membersOf(made, graph) }];
    if (!("callee" in node)) return [{ made, name }];
    return valuesOf({ node: node.callee, module }, graph).flatMap((maker): Plugin[] => {
      if ("package" in maker) return [{ made, name, origin: maker }];
      if (isFunction(maker.node)) return resultsOf(maker).flatMap(deeper);
      return [{ made, name, members: "superClass" in maker.node ? membersOf(maker, graph) : undefined }];
    });
  });
}

/** The members of an object or a class, with those that it inherits from the game's other classes. */
export function membersOf({ node, module }: Code, graph: ModuleGraph, depth = MOST_DEPTH): Member[] {
  const isClass = node.type === "ClassDeclaration" || node.type === "ClassExpression";
  const parts = isClass ? node.body.body : node.type === "ObjectExpression" ? node.properties : [];
  const members = parts.flatMap((part): Member[] => {
    const [name, key] = [keyOf(part), { node: part, module }];
    if (name === undefined) return [];
    if ("kind" in part && part.kind === "get") return resultsOf(key).map((value) => ({ name, key, value }));
    const value = isFunction(part) ? part : "value" in part && part.value;
    return value ? [{ name, key, value: { node: value, module } }] : [];
  });
  if (isClass) members.push(...assignedMembers({ node, module }));
  const bases = isClass ? [node.superClass] : parts.map((part) => part.type === "SpreadElement" && part.argument);
  const inherited = bases.flatMap((node) => node && depth > 0 ? codeOf({ node, module }, graph) : [])
    .flatMap((base) => membersOf(base, graph, depth - 1));
  return [...members, ...inherited.filter(({ name }) => !members.some((member) => member.name === name))];
}

/** What a class gives itself by `this.list = value` and `this.list.push(value)`. */
function assignedMembers({ node: owner, module }: Code): Member[] {
  return nodesIn(owner).flatMap((node) => {
    const isPush = isCall(node) && memberOf(node.callee) === "push";
    const [target, values] = node.type === "AssignmentExpression"
      ? [node.left, [node.right]]
      : isPush && "object" in node.callee
      ? [node.callee.object, node.arguments]
      : [];
    const name = target && "object" in target && target.object.type === "ThisExpression" && memberOf(target);
    return name ? values!.map((value) => ({ name, key: { node, module }, value: { node: value, module } })) : [];
  });
}
