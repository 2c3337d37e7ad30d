import { own } from "../../../engine/values/records.ts";
import type { Expression, Line } from "../../../format/program.ts";
import { parseParam } from "../signature.ts";
import { isWord, literalText, type Node, startOfStatement, type Statement } from "../syntax/tree.ts";
import { type Compiled, LineCompiler } from "./expression.ts";
import { checkOnly, compileBlockOf, compileCommand } from "./label.ts";
import type { LineWriter } from "./line_writer.ts";
import { checkRoll } from "./special_forms.ts";

const ROLL_PARAMS = ["id: string", "skill", "difficulty: number"].map(parseParam);
const ROLL_TEXT_PARAMS = ["text: string", "mode?: 'hideAfterRoll'|'repeatable'"].map(parseParam);

/** Lays a choice out in the order of its source; `commands/language/choices.ts` tells how it runs. */
export function compileChoice(choice: Statement, writer: LineWriter): void {
  const { report } = writer.context;
  const [prompt, ...options] = choice.block;
  if (choice.nodes.length > 1) {
    new LineCompiler(choice.source, writer.context)
      .warn(choice.nodes[1].offset, "argument-count", '"choice" takes no arguments. Its prompt is the line below.');
  }
  if (!prompt || options.length === 0 || prompt.block.length > 0) {
    const message = "A choice needs a prompt on its first line, and then at least one option.";
    writer.refuse(prompt?.block.length ? prompt : choice, message);
    if (!prompt) return;
    checkOnly(prompt.block, writer);
  }
  const since = report.diagnostics.length;
  const question = compilePrompt(prompt, writer);
  const offers = options.map((option) => {
    const line = new LineCompiler(option.source, writer.context);
    return { option, line, compiled: option.nodes.length > 0 ? compileOption(option, line) : undefined };
  });
  writer.addFaults([choice, ...choice.block], since);
  let previous = writer.add(choice, ["#choice"]);
  const promptIndex = writer.next;
  writer.add(prompt, question);
  const toEnd = [writer.add(undefined, ["#goto"])];
  for (const { option, line, compiled } of offers) {
    const isRoll = compiled?.[0] === "#roll_option";
    if (!compiled || !line.runs) {
      for (const { block } of isRoll ? option.block : [option]) checkOnly(block, writer);
      continue;
    }
    previous.push(writer.next);
    previous = writer.add(option, compiled);
    if (isRoll) toEnd.push(compileOutcomes(option.block, writer));
    else compileBlockOf(option, writer);
    toEnd.push(writer.add(undefined, ["#goto"]));
  }
  previous.push(promptIndex);
  for (const line of toEnd) line.push(writer.next);
}

/** A faulty prompt becomes an empty one, so that a lenient game keeps its options. */
function compilePrompt({ source, nodes }: Statement, { context }: LineWriter): Compiled {
  const line = new LineCompiler(source, context);
  const [keyword, ...args] = nodes.length > 0 ? compileCommand(nodes, line) : ["narrate", ""];
  if (line.runs && (keyword === "talk" || keyword === "think")) return ["#ask", keyword, ...args.slice(0, 3)];
  if (line.runs && keyword !== "narrate") {
    line.fail(nodes[0].offset, "syntax", 'The prompt of a choice must be a string, "narrate", "talk" or "think".');
  }
  return ["#ask", "narrate", null, null, line.runs ? args[0] : ""];
}

/** `[flag] text [if condition]`, or `[flag] roll id [skill difficulty] text [mode] [if condition]`. */
function compileOption({ nodes, block }: Statement, line: LineCompiler): Compiled {
  const ifAt = nodes.findIndex((node, index) => index > 0 && isWord(node, "if"));
  const parts = ifAt === -1 ? nodes : nodes.slice(0, ifAt);
  if (ifAt !== -1 && ifAt !== nodes.length - 2) {
    const message = '"if" takes 1 condition. Write a comparison as: (> $data.gold 5)';
    line.failUnlessLenient(nodes[ifAt].offset, "argument-count", message);
  }
  const shown = (): Expression => ifAt === -1 || line.value(nodes[ifAt + 1]);
  const rollAt = parts.slice(0, 2).findIndex((node) => isWord(node, "roll"));
  if (rollAt !== -1 && parts.length > rollAt + 2) {
    if (block.length < 2) line.fail(nodes[0].offset, "syntax", 'A roll option needs "success:" and "failure:" blocks.');
    const flag = line.value(parts[rollAt - 1]);
    return ["#roll_option", flag, ...compileRoll(parts.slice(rollAt + 1), line), shown()];
  }
  if (parts.length > 2) {
    const old = parts.find((node) => node.kind === "variable" && node.value === "if");
    const hint = old ? '"$if" is from narrat 1. ' : "";
    line.failUnlessLenient((old ?? parts[2]).offset, "syntax", `${hint}An option is: [flag] "text" [if condition]`);
    return ["#option", null, line.value(parts[0]), true];
  }
  return ["#option", line.value(parts.at(-2)), line.value(parts.at(-1)), shown()];
}

function compileRoll(args: Node[], line: LineCompiler): Expression[] {
  const configured = own(line.context.source.config.skillChecks.skillChecks, literalText(args[0]) ?? "");
  const inline = args.length >= 4 || (!configured && args[2]?.kind === "constant");
  const params = [...ROLL_PARAMS.slice(0, inline ? 3 : 1), ...ROLL_TEXT_PARAMS];
  const { offset } = args[0];
  line.check({ keyword: "roll", params, args, source: line.source, offset, nested: false });
  if (!inline) checkRoll(line, args.slice(0, 1), offset);
  const [id, ...rest] = args;
  const [skill, difficulty, text, mode] = inline ? rest : [undefined, undefined, ...rest];
  return [id, skill, difficulty, text, mode].map((node) => line.value(node));
}

/** Gives the branch that ends the success block. */
function compileOutcomes([success, failure, ...surplus]: Statement[], writer: LineWriter): Line {
  const { report } = writer.context;
  if (/^failure:?$/.test(literalText(success.nodes[0]) ?? "")) {
    report.warn(
      startOfStatement(success),
      "outcome-order",
      "The first block of a roll runs on success, whatever its name.",
    );
  }
  if (surplus.length > 0) report.warn(startOfStatement(surplus[0]), "syntax", "A roll has only two blocks.");
  const test = writer.add(success, ["#if", ["#roll_picked"]]);
  writer.addFaults([success], report.diagnostics.length);
  compileBlockOf(success, writer);
  const toEnd = writer.add(undefined, ["#goto"]);
  test.push(writer.next);
  writer.add(failure, ["#if", true, writer.next + 1]);
  writer.addFaults([failure], report.diagnostics.length);
  compileBlockOf(failure, writer);
  return toEnd;
}
