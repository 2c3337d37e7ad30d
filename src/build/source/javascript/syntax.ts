/** Answers small questions about the nodes that `parseCode` gives. */
import type { CallExpression, Node, OptionalCallExpression, StringLiteral } from "@babel/types";

type MaybeNode = Node | null | undefined;

/** The value inside TypeScript's `as`, `satisfies`, `!` and `<T>`, which do nothing when the code runs. */
export function withoutTypes(node: MaybeNode): MaybeNode {
  switch (node?.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
      return withoutTypes(node.expression);
    default:
      return node;
  }
}

/** The value of a string literal, or of a template without substitutions. */
export function stringOf(wrapped: MaybeNode): string | undefined {
  const node = withoutTypes(wrapped);
  if (node?.type === "StringLiteral") return node.value;
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0) {
    return node.quasis[0].value.cooked ?? undefined;
  }
}

/** The name of a variable, or the last name of `a.b` and `a["b"]`. */
export function nameOf(wrapped: MaybeNode): string | undefined {
  const node = withoutTypes(wrapped);
  return node?.type === "Identifier" ? node.name : memberOf(node);
}

/** The `b` of `a.b`, `a?.b` and `a["b"]`. */
export function memberOf(wrapped: MaybeNode): string | undefined {
  const node = withoutTypes(wrapped);
  if (node?.type !== "MemberExpression" && node?.type !== "OptionalMemberExpression") return undefined;
  return spelling(node.property, node.computed);
}

/** The key of a property or method of an object, a pattern or a class, unless it is worked out as the code runs. */
export function keyOf(node: Node): string | undefined {
  switch (node.type) {
    case "ObjectProperty":
    case "ObjectMethod":
    case "ClassProperty":
    case "ClassAccessorProperty":
    case "ClassMethod":
      return spelling(node.key, node.computed);
  }
}

export function isCall(node: MaybeNode): node is CallExpression | OptionalCallExpression {
  return node?.type === "CallExpression" || node?.type === "OptionalCallExpression";
}

/** The path that a node imports, re-exports or requires. */
export function importedPath(node: Node): StringLiteral | undefined {
  const path = pathOperand(node);
  return path?.type === "StringLiteral" ? path : undefined;
}

/** The name that a property, a variable or an assignment sets, and the value that it gets. */
export function settingOf(node: Node): { name?: string; value?: MaybeNode } {
  switch (node.type) {
    case "ObjectProperty":
    case "ClassProperty":
      return { name: keyOf(node), value: withoutTypes(node.value) };
    case "VariableDeclarator":
      return { name: nameOf(node.id), value: withoutTypes(node.init) };
    case "AssignmentExpression":
    case "AssignmentPattern":
      return { name: nameOf(node.left), value: withoutTypes(node.right) };
    default:
      return {};
  }
}

/** The classes that a module declares outside any function, by name. */
export function topLevelClasses(nodes: readonly Node[]): Map<string, Node> {
  const statements = nodes[0]?.type === "Program" ? nodes[0].body : [];
  const declared = statements.map((node) => node.type === "ExportNamedDeclaration" ? node.declaration : node);
  return new Map(
    declared.flatMap((node) => node?.type === "ClassDeclaration" && node.id ? [[node.id.name, node]] : []),
  );
}

function pathOperand(node: Node): MaybeNode {
  switch (node.type) {
    case "ImportDeclaration":
    case "ExportNamedDeclaration":
    case "ExportAllDeclaration":
      return node.source;
    case "TSExternalModuleReference":
      return node.expression;
    case "TSImportType":
      return node.argument;
    case "CallExpression":
      return node.callee.type === "Import" || nameOf(node.callee) === "require" ? node.arguments[0] : undefined;
  }
}

function spelling(key: Node, isComputed?: boolean): string | undefined {
  if (key.type === "NumericLiteral") return String(key.value);
  if (key.type === "PrivateName") return key.id.name;
  return key.type === "Identifier" && !isComputed ? key.name : stringOf(key);
}
