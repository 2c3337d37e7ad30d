import { Report } from "../../build/source/diagnostics.ts";
import type { TextFile } from "../../build/source/text.ts";
import { COMMAND_GROUPS } from "../../engine/commands/mod.ts";
import { parseDefaults } from "../../build/script/syntax/defaults.ts";
import { parseScript } from "../../build/script/syntax/parse.ts";
import {
  type LabelSource,
  literalText,
  type Node,
  positionIn,
  type Statement,
} from "../../build/script/syntax/tree.ts";
import { codeBlock, type Entry } from "../facts.ts";

/** What one script defines. */
export interface Outline {
  labels: LabelSource[];
  /** One for each label. */
  entries: Entry[];
  /** One for each `default`. */
  defaults: Entry[];
  /** One for each line that sets a variable. */
  variables: Entry[];
}

const SETTERS = new Set(
  COMMAND_GROUPS.flatMap(({ commands }) => Object.keys(commands).filter((key) => commands[key].params[0] === "path")),
);

const known = new Map<string, { text: string; outline: Outline }>();

export function outlineOf(script: TextFile): Outline {
  const earlier = known.get(script.file);
  if (earlier?.text === script.text) return earlier.outline;
  const labels = parseScript(script, new Report());
  const lines = script.text.split("\n");
  const entries = labels.map(({ name, params, at }) => {
    let first = at.line - 1;
    while (lines[first - 1]?.startsWith("//")) first--;
    const comment = lines.slice(first, at.line - 1).map((line) => line.replace(/^\/+ ?/, "")).join("\n");
    return { name, at, detail: `${[name, ...params].join(" ")}:`, doc: comment && codeBlock(comment) };
  });
  const defaults = [...writesIn(parseDefaults(script, new Report()), new Set(["default"]))];
  const outline = {
    labels,
    entries,
    defaults,
    variables: labels.flatMap(({ block }) => [...writesIn(block, SETTERS)]),
  };
  known.set(script.file, { text: script.text, outline });
  return outline;
}

/** The parameters and `var`s of a label. */
export function localsOf({ name: label, params, at, block }: LabelSource): Entry[] {
  const detail = `${[label, ...params].join(" ")}:`;
  return [...params.map((name) => ({ name, at, detail })), ...writesIn(block, new Set(["var"]))];
}

function* writesIn(statements: Statement[], keywords: Set<string>): Generator<Entry> {
  for (const { source, nodes, block } of statements) {
    for (const [head, target] of callsIn(nodes)) {
      const name = head?.kind === "word" && keywords.has(head.value) && literalText(target);
      if (name) yield { name, at: positionIn(source, target.offset), detail: source.text.trim() };
    }
    if (block.length > 0) yield* writesIn(block, keywords);
  }
}

function callsIn(nodes: Node[]): Node[][] {
  return [nodes, ...nodes.flatMap((node) => node.kind === "call" ? callsIn(node.nodes) : [])];
}
