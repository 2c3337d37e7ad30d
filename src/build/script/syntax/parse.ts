import type { Report } from "../../source/diagnostics.ts";
import type { TextFile } from "../../source/text.ts";
import { counted } from "../../source/wording.ts";
import { isDefault } from "./defaults.ts";
import { splitLines } from "./lines.ts";
import { parseNodes } from "./nodes.ts";
import { type LabelSource, MAX_NESTING, positionIn, type SourceLine, type Statement } from "./tree.ts";

interface OpenBlock {
  width: number;
  statements: Statement[];
}

/** Reads the labels of one script, and passes over its defaults. It reports every fault, and reads on. */
export function parseScript(script: TextFile, report: Report): LabelSource[] {
  const lines = splitLines(script);
  const unit = indentationUnit(lines);
  const labels: LabelSource[] = [];
  let open: OpenBlock[] = [];
  let body: Statement[] | undefined;
  for (const [index, source] of lines.entries()) {
    const indentation = source.text.slice(0, source.text.search(/\S/));
    if (isDefault(source, lines[index + 1])) {
      const next = lines[index + 1];
      const message = 'A default takes no block, and ends the label above it. Move it, or write "name:" for a label.';
      if (/^\s/.test(next?.text ?? "")) report.error(positionIn(next, next.text.search(/\S/)), "indentation", message);
      body = [];
      open = [];
      continue;
    }
    if (indentation === "") {
      const label = parseLabel(source, report);
      if (label) labels.push(label);
      // The block of a faulty label is read for its own faults, and then dropped.
      body = label?.block ?? [];
      open = [];
      continue;
    }
    const at = positionIn(source, indentation.length);
    if (!body) report.error(at, "syntax", 'This line comes before the first label. Start the file with "main:".');
    body ??= [];
    const width = [...indentation].reduce((sum, letter) => sum + (letter === "\t" ? unit - sum % unit : 1), 0);
    const fault = enterBlock(open, width, unit, body);
    const found = report.diagnostics.length;
    if (fault) report.error(at, "indentation", fault);
    const statement: Statement = { source, nodes: parseNodes(source, report), block: [] };
    if (report.diagnostics.length > found) statement.faults = report.errorsSince(found);
    open.at(-1)!.statements.push(statement);
  }
  for (const { name, at, block } of labels) {
    if (block.length === 0) report.error(at, "syntax", `The label "${name}" has no indented lines under it.`);
  }
  return labels;
}

/** The file's first indentation, if it is of spaces; a tab counts as one unit. */
function indentationUnit(lines: SourceLine[]): number {
  const firstLines = lines.filter(({ text }, index) => /^\s/.test(text) && !/^\s/.test(lines[index - 1]?.text ?? " "));
  const spaces = [...firstLines, ...lines].find(({ text }) => /^[^\S\t]+\S/.test(text));
  const width = spaces?.text.search(/\S/) ?? 4;
  if (!spaces || firstLines.includes(spaces)) return width;
  return width % 4 === 0 ? 4 : 2;
}

/** Leaves the block that a line of this width belongs to on top. Gives what is wrong with the width, if anything. */
function enterBlock(open: OpenBlock[], width: number, unit: number, body: Statement[]): string | undefined {
  const before = open.at(-1)?.width ?? 0;
  const wanted = `This file indents by ${counted(unit, "space")} a level`;
  if (width > before) {
    if (open.length === MAX_NESTING) return `Blocks may nest ${MAX_NESTING} deep at most.`;
    // A stray space makes no block.
    if (open.length === 0 || width - before >= unit || /:$/.test(open.at(-1)!.statements.at(-1)!.source.text)) {
      open.push({ width, statements: open.at(-1)?.statements.at(-1)?.block ?? body });
    }
    return width === before + unit ? undefined : `${wanted}, but this line is ${width - before} deeper than the last.`;
  }
  while (open.length > 1 && open.at(-1)!.width > width) open.pop();
  if (open.at(-1)!.width === width) return undefined;
  if (open.length === 1 && width % unit === 0) open[0].width = width;
  else return `${wanted}, and no block above is indented by ${width}.`;
}

function parseLabel(source: SourceLine, report: Report): LabelSource | undefined {
  const { text } = source;
  const at = positionIn(source, 0);
  const [name, ...params] = text.replace(text.endsWith(":") ? /:$/ : ":", " ").trim().split(/\s+/);
  if (name && text.includes(":") && !/["“”]/.test(text)) return { name, params, at, block: [] };
  if (/^[^\s"':]+$/.test(text)) {
    report.error(positionIn(source, text.length), "syntax", `A label ends in a colon: write "${name}:".`);
    return { name, params, at, block: [] };
  }
  report.error(at, "syntax", 'Only a label such as "main:" may start at the margin. Indent this line under one.');
}
