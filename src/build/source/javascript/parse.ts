/** Parses JavaScript, TypeScript and JSX, for the parts of the build that must read code without running it. */
import type { ParseError, ParserOptions, ParserPlugin } from "@babel/parser";
import type { Comment, Node } from "@babel/types";
import { requirePackage } from "../require_package.ts";

export const CODE_FILE = /\.[cm]?[jt]sx?$/i;

export interface ParsedCode {
  /** Every node of the tree. Each comes before those inside it and after it. */
  nodes: readonly Node[];
  comments: readonly Comment[];
  /** The first syntax error, if some lines had to be left out. */
  fault?: { offset: number; message: string };
}

/** Whether the code is right is for the bundler to say, so the parser accepts all that it can. */
const OPTIONS: ParserOptions = {
  sourceType: "module",
  errorRecovery: true,
  attachComment: false,
  allowReturnOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowUndeclaredExports: true,
};
const PLUGINS: ParserPlugin[] = ["typescript", "decorators", "decoratorAutoAccessors", "deprecatedImportAssert"];

/** Each repair parses the text again. */
const MOST_REPAIRS = 50;

/** Several checks ask about one file in a row, so the latest trees are kept. */
const KEPT_TREES = 8;

let parser: typeof import("@babel/parser") | undefined;
const latest = new Map<string, ParsedCode>();

/** Nothing calls this. Deno downloads only the packages that some module imports, and `require` does not count. */
export const importParser = (): Promise<unknown> => import("@babel/parser");

/** Never throws. Lines with a syntax error are left out, and all other nodes keep their offsets. */
export function parseCode(text: string): ParsedCode {
  const parsed = latest.get(text) ?? parseWithRepairs(text);
  latest.delete(text);
  latest.set(text, parsed);
  if (latest.size > KEPT_TREES) latest.delete(latest.keys().next().value!);
  return parsed;
}

function parseWithRepairs(text: string): ParsedCode {
  let fault: ParsedCode["fault"];
  for (let repairs = 0; repairs <= MOST_REPAIRS; repairs++) {
    const result = attempt(text);
    if ("nodes" in result) return { ...result, fault };
    fault ??= result;
    const repaired = result.offset < text.length ? withoutLineAt(text, result.offset) : withBracketClosed(text);
    if (repaired === text) break;
    text = repaired;
  }
  return { nodes: [], comments: [], fault };
}

/** A node and all inside it, in the order of the text. It uses no recursion, since a long sum is a deep tree. */
export function nodesIn(root: Node): Node[] {
  const nodes: Node[] = [];
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    const children = Object.values(node).flat().filter(isNode).sort((a, b) => b.start! - a.start!);
    for (const child of children) waiting.push(child);
  }
  return nodes;
}

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null)?.type === "string";
}

/** `<T>x` is a cast without JSX and a tag with it, so both are tried. The error that lies further on is the real one. */
function attempt(text: string): ParsedCode | Required<ParsedCode>["fault"] {
  parser ??= requirePackage<typeof import("@babel/parser")>("@babel/parser");
  let fault = { offset: -1, message: "" };
  for (const plugins of [PLUGINS, [...PLUGINS, "jsx" as const]]) {
    try {
      const { program, comments } = parser.parse(text, { ...OPTIONS, plugins });
      return { nodes: nodesIn(program), comments: comments ?? [] };
    } catch (error) {
      // Code that is nested too deeply overflows the stack, and that error has no place.
      const { pos: offset = 0, message } = error as Error & Partial<ParseError>;
      if (offset > fault.offset) fault = { offset, message: message.replace(/\.? \(\d+:\d+\)$/, "") };
    }
  }
  return fault;
}

function withoutLineAt(text: string, offset: number): string {
  const start = text.slice(0, offset).lastIndexOf("\n") + 1;
  const end = `${text}\n`.indexOf("\n", offset);
  return text.slice(0, start) + " ".repeat(end - start) + text.slice(end);
}

/** For a text that ends too early. If no bracket helps, its last line is left out. */
function withBracketClosed(text: string): string {
  const closed = [")", "]", "}"].map((bracket) => `${text}\n${bracket}`).find((longer) => {
    const result = attempt(longer);
    return "nodes" in result || result.offset >= longer.length;
  });
  return closed ?? withoutLineAt(text, text.trimEnd().length - 1);
}
