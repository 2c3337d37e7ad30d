import { slashPath } from "../../source/layout/paths.ts";
import type { Label, Line } from "../../../format/program.ts";
import { type Exits, noExits } from "../check/label_graph.ts";
import { isWord, type LabelSource, literalText, type Node, startOfStatement, type Statement } from "../syntax/tree.ts";
import { compileChoice } from "./choice.ts";
import type { GameContext } from "./context.ts";
import { type Compiled, LineCompiler } from "./expression.ts";
import { hashText } from "./hash.ts";
import { LineWriter } from "./line_writer.ts";

export interface CompiledLabel {
  label: Label;
  exits: Exits;
}

/** Checks a label, and flattens its blocks into lines. A line that cannot run is replaced by its fault. */
export function compileLabel({ name, params, at, block }: LabelSource, game: GameContext): CompiledLabel {
  const context = { ...game, locals: addLocals(block, new Set(params)), exits: noExits() };
  const writer = new LineWriter(at.line, context);
  compileBlock(block, writer);
  const { lines } = writer;
  const file = slashPath(game.source.root, at.file);
  const revision = hashText(lines.map(([id]) => id).join(), 6);
  return { label: { name, file, line: at.line, params, revision, next: [], lines }, exits: context.exits };
}

function addLocals(statements: Statement[], locals: Set<string>): Set<string> {
  for (const { nodes, block } of statements) {
    if (isWord(nodes[0], "var")) locals.add(literalText(nodes[1]) ?? "");
    addLocals(block, locals);
  }
  return locals;
}

function compileBlock(statements: Statement[], writer: LineWriter): void {
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    const [head] = statement.nodes;
    if (isWord(head, "choice")) compileChoice(statement, writer);
    else if (!head || isWord(head, "if")) {
      const start = index;
      while (!isWord(statements[index].nodes[0], "else") && continuesIf(statements[index + 1])) index++;
      compileIf(statements.slice(start, index + 1), writer);
    } else if (continuesIf(statement)) {
      const message = `This "${literalText(head)}" has no "if" before it at the same depth.`;
      writer.refuse(statement, message);
      checkOnly(statement.block, writer);
    } else compileSimple(statement, writer);
  }
}

/** Finds the faults of lines that will never run. */
export function checkOnly(statements: Statement[], { labelLine, context }: LineWriter): void {
  compileBlock(statements, new LineWriter(labelLine, { ...context, keywords: new Set() }));
}

/** Compiles a block that must have lines. */
export function compileBlockOf(statement: Statement, writer: LineWriter): void {
  if (statement.block.length === 0 && statement.nodes.length > 0) {
    writer.refuse(statement, "This line needs an indented block under it.");
  }
  compileBlock(statement.block, writer);
}

function compileSimple(statement: Statement, writer: LineWriter): void {
  const line = new LineCompiler(statement.source, writer.context);
  const since = writer.context.report.diagnostics.length;
  const compiled = compileCommand(statement.nodes, line);
  writer.addFaults([statement], since);
  if (line.runs) writer.add(statement, compiled);
  if (statement.block.length === 0) return;
  const message = "This line never runs: it is indented under a line that takes no block.";
  // narrat never looks into such a block, so a fault there must stop no build.
  if (line.runs) writer.context.report.warn(startOfStatement(statement.block[0]), "indentation", message);
  else checkOnly(statement.block, writer);
}

/** Compiles a command, or a bare string as narration. */
export function compileCommand(nodes: Node[], line: LineCompiler): Compiled {
  const [head, surplus] = nodes;
  if (head.kind !== "string") return line.call(nodes, head.offset, false);
  if (!surplus) return ["narrate", line.value(head)];
  const { text } = line.source;
  if (nodes.at(-1)!.kind === "string" && text.endsWith(text[head.offset])) {
    line.warn(surplus.offset - 1, "inner-quotes", 'This quote ends the string early. Write \\" to show it.');
    return ["narrate", line.value({ ...head, value: text.slice(head.offset + 1, -1).replaceAll("\\", "") })];
  }
  return line.fail(surplus.offset, "syntax", 'Nothing may follow a line of narration. Is "choice:" missing above?');
}

export function continuesIf(statement: Statement | undefined): boolean {
  return isWord(statement?.nodes[0], "elseif") || isWord(statement?.nodes[0], "else");
}

function compileIf(branches: Statement[], writer: LineWriter): void {
  const since = writer.context.report.diagnostics.length;
  const compiled = branches.map((statement) => {
    const line = new LineCompiler(statement.source, writer.context);
    const [head, condition, surplus] = statement.nodes;
    if (!head) line.runs = false;
    else if (isWord(head, "else")) {
      if (condition) line.fail(condition.offset, "syntax", 'Nothing may follow "else". Did you mean "elseif"?');
    } else if (!condition || surplus) {
      const message = `"${literalText(head)}" takes 1 condition. Write a comparison as: (> $data.gold 5)`;
      line[surplus ? "failUnlessLenient" : "fail"]((surplus ?? head).offset, "argument-count", message);
    } else if (condition.kind === "word") {
      line.warn(condition.offset, "constant-condition", `A word always holds. Did you mean $${condition.value}?`);
    }
    return { statement, condition: line.value(condition), runs: line.runs };
  });
  writer.addFaults(branches, since);
  // As in narrat, a fault in one condition takes all the branches with it.
  if (compiled.some(({ runs }) => !runs)) return branches.forEach(({ block }) => checkOnly(block, writer));
  const toEnd: Line[] = [];
  for (const [index, { statement, condition }] of compiled.entries()) {
    const test = writer.add(statement, ["#if", isWord(statement.nodes[0], "else") || condition]);
    compileBlockOf(statement, writer);
    const isLast = index === compiled.length - 1;
    // A second target tells where to go on if the condition fails at run time.
    if (!isLast) toEnd.push(writer.add(undefined, ["#goto"]), test);
    test.push(writer.next);
  }
  for (const line of toEnd) line.push(writer.next);
}
