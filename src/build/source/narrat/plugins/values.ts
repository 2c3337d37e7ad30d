/** Works out what an expression stands for, across a game's modules and without running them. */
import type { Node } from "@babel/types";
import { isCall, keyOf, memberOf, nameOf, withoutTypes } from "../../javascript/syntax.ts";
import type { Module } from "../../layout/modules.ts";
import { moduleAt, type ModuleGraph } from "../module_graph.ts";

/** A node, and the module that it is in. */
export interface Code {
  node: Node;
  module: Module;
}

/** An export of a package, whose code is not read. */
export interface PackageExport {
  package: string;
  name: string;
}

export type Value = Code | PackageExport;

/** Lists can be spread into each other in a circle. */
const MOST_STEPS = 4;

export const isFunction = ({ type }: Node): boolean => /Function(Declaration|Expression)$|Method$/.test(type);

export function encloses(outer: Node, inner: Node): boolean {
  return outer !== inner && outer.start! <= inner.start! && inner.end! <= outer.end!;
}

/** The nodes around some code, from the innermost outwards. */
export function around({ node, module }: Code): Node[] {
  // A node comes after those around it, which settles the order of two that span the same text.
  return module.nodes.slice(0, module.nodes.indexOf(node)).filter((outer) => encloses(outer, node)).reverse();
}

/** Follows names, imports and members to all that they may hold. What cannot be followed stands for itself. */
export function valuesOf(code: Code, graph: ModuleGraph, known = new Map<Node, Value[]>()): Value[] {
  const { module } = code;
  const node = withoutTypes(code.node)!;
  const follow = (value: Value): Value[] => "node" in value ? valuesOf(value, graph, known) : [value];
  if (known.has(node)) return known.get(node)!;
  // Names can stand for each other in a circle, which ends here.
  known.set(node, [{ node, module }]);
  const found = node.type === "Identifier"
    ? bindingsOf(node, module, graph)
    : node.type === "ConditionalExpression"
    ? [node.consequent, node.alternate].map((node) => ({ node, module }))
    : node.type === "MemberExpression"
    ? follow({ node: node.object, module }).flatMap((owner) => memberIn(owner, memberOf(node) ?? "", graph))
    : [];
  if (found.length > 0) known.set(node, [...new Set(found.flatMap(follow))]);
  return known.get(node)!;
}

/** The same, without what comes from packages. */
export function codeOf(code: Code, graph: ModuleGraph): Code[] {
  return valuesOf(code, graph).filter((value) => "node" in value);
}

/** The expressions that a function returns. */
export function resultsOf({ node, module }: Code): Code[] {
  if (node.type === "ArrowFunctionExpression" && node.expression) return [{ node: node.body, module }];
  return module.nodes.flatMap((inner) => {
    if (inner.type !== "ReturnStatement" || !inner.argument || !encloses(node, inner)) return [];
    return around({ node: inner, module }).find(isFunction) === node ? { node: inner.argument, module } : [];
  });
}

/** The elements of a list, with those that are spread into it. Any other value counts as one element. */
export function elementsOf(list: Code, graph: ModuleGraph, steps = MOST_STEPS): Code[] {
  return codeOf(list, graph).flatMap(({ node, module }) => {
    if (node.type !== "ArrayExpression" || steps === 0) return { node, module };
    return node.elements.flatMap((node) =>
      node?.type === "SpreadElement"
        ? elementsOf({ node: node.argument, module }, graph, steps - 1)
        : node
        ? { node, module }
        : []
    );
  });
}

/** What a variable is given in the innermost block that declares it. A loop's variable gives the whole list. */
function bindingsOf(use: Node & { name: string }, module: Module, graph: ModuleGraph): Value[] {
  const { name } = use;
  const isNamed = (node?: Node | null): boolean => node?.type === "Identifier" && node.name === name;
  const scopes = around({ node: use, module });
  const declarations = module.nodes.filter((node) => "id" in node && !node.type.startsWith("TS") && isNamed(node.id));
  for (const [index, scope] of [...scopes, module.nodes[0]].entries()) {
    const caller = scopes[index + 1];
    if ("params" in scope && scope.params.some(isNamed)) {
      const callee = isCall(caller) && /^(forEach|map)$/.test(memberOf(caller.callee) ?? "") && caller.callee;
      return callee && "object" in callee ? [{ node: callee.object, module }] : [];
    }
    if (scope.type === "ForOfStatement" && declarations.some((node) => encloses(scope.left, node))) {
      return [{ node: scope.right, module }];
    }
    if (scope.type !== "BlockStatement" && scope.type !== "Program") continue;
    const declared = declarations.find((node) =>
      (around({ node, module }).find(({ type }) => type === "BlockStatement") ?? module.nodes[0]) === scope
    );
    if (!declared) continue;
    const assigned = module.nodes.flatMap((node) =>
      node.type === "AssignmentExpression" && isNamed(node.left) && encloses(scope, node) ? node.right : []
    );
    const first = declared.type === "VariableDeclarator" ? declared.init : declared;
    return [...first ? [first] : [], ...assigned].map((node) => ({ node, module }));
  }
  return importsOf(name, module, graph);
}

function importsOf(name: string, module: Module, graph: ModuleGraph): Value[] {
  return module.nodes.flatMap((node) => {
    if (node.type !== "ImportDeclaration") return [];
    const specifier = node.specifiers.find(({ local }) => local.name === name);
    if (!specifier) return [];
    const isWhole = specifier.type === "ImportNamespaceSpecifier";
    const exported = specifier.type === "ImportSpecifier" ? nameOf(specifier.imported)! : isWhole ? "*" : "default";
    if (!module.dependencies.has(node)) return { package: node.source.value, name: exported };
    const origin = moduleAt(graph, module.dependencies.get(node));
    if (!origin) return [];
    return isWhole ? { node: origin.nodes[0], module: origin } : exportOf(exported, origin, graph);
  });
}

function exportOf(name: string, module: Module, graph: ModuleGraph, passed: Module[] = []): Value[] {
  if (passed.includes(module)) return [];
  return module.nodes.flatMap((node): Value[] => {
    const passOn = (original: string): Value[] => {
      const origin = moduleAt(graph, module.dependencies.get(node));
      return origin ? exportOf(original, origin, graph, [...passed, module]) : [];
    };
    if (node.type === "ExportDefaultDeclaration") return name === "default" ? [{ node: node.declaration, module }] : [];
    if (node.type === "ExportAllDeclaration") return name === "default" ? [] : passOn(name);
    if (node.type !== "ExportNamedDeclaration") return [];
    const { declaration, specifiers, source } = node;
    const declared = declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration];
    for (const part of declared) {
      if (!part || !("id" in part) || nameOf(part.id) !== name) continue;
      return [{ node: part.type === "VariableDeclarator" ? part.id : part, module }];
    }
    const specifier = specifiers.find(({ exported }) => nameOf(exported) === name);
    if (specifier?.type !== "ExportSpecifier") return [];
    if (!source) return [{ node: specifier.local, module }];
    const original = specifier.local.name;
    return module.dependencies.has(node) ? passOn(original) : [{ package: source.value, name: original }];
  });
}

function memberIn(owner: Value, name: string, graph: ModuleGraph): Value[] {
  if ("package" in owner) return [{ package: owner.package, name }];
  const { node, module } = owner;
  if (node.type === "Program") return exportOf(name, module, graph);
  if (node.type !== "ObjectExpression") return [];
  return node.properties.filter((property) => keyOf(property) === name)
    .map((property) => ({ node: property.type === "ObjectProperty" ? property.value : property, module }));
}
