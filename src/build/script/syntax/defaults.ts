/** `default NAME VALUE`, the one statement that stands at the margin. */
import type { Report } from "../../source/diagnostics.ts";
import type { TextFile } from "../../source/text.ts";
import { splitLines } from "./lines.ts";
import { parseNodes } from "./nodes.ts";
import type { SourceLine, Statement } from "./tree.ts";

const STRINGS = /(["'])(?:\\.|(?!\1).)*\1/g;

/** With a colon the line is a label, and so is the bare word above a block, whose colon was forgotten. */
export function isDefault({ text }: SourceLine, next: SourceLine | undefined): boolean {
  if (!/^default(\s|$)/.test(text) || text.replace(STRINGS, "").includes(":")) return false;
  return text.trim() !== "default" || !/^\s/.test(next?.text ?? "");
}

export function parseDefaults(script: TextFile, report: Report): Statement[] {
  if (!/^default\b/m.test(script.text)) return [];
  return splitLines(script).filter((source, index, lines) => isDefault(source, lines[index + 1]))
    .map((source) => ({ source, nodes: parseNodes(source, report), block: [] }));
}
