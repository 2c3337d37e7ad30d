/** The commands that the compiler knows more about than their entry in the table says. */
import { didYouMean } from "../../source/suggest.ts";
import { parseParam } from "../signature.ts";
import { isWord, literalText, type Node, positionIn } from "../syntax/tree.ts";
import type { Compiled, LineCompiler } from "./expression.ts";
import { expressionSnippet, methodSnippet } from "./javascript.ts";
import { noteAffixes } from "./strings.ts";

/** Gives the compiled call, or nothing if it compiles like any other. */
type SpecialForm = (line: LineCompiler, args: Node[], offset: number) => Compiled | void;

const runJs: SpecialForm = (line, [node], offset) => {
  if (node?.kind !== "string" && node?.kind !== "word") {
    const message = 'The code of "run_js" must be written out, since the site has no eval. Pass values with %{…}.';
    return line.fail(node?.offset ?? offset, "computed-code", message);
  }
  try {
    const { code, paths } = expressionSnippet(node.value);
    return [snippetKeyword(line, code), ...paths.map((path) => line.variable(path, node.offset))];
  } catch (error) {
    return line.fail(node.offset, "syntax", `This is no JavaScript expression: ${(error as Error).message}.`);
  }
};

const callJsMethod: SpecialForm = (line, [target, method, ...args], offset) => {
  const name = literalText(method);
  if (name === undefined) {
    const message = 'The method of "call_js_method" must be written out, so that a save cannot choose what runs.';
    return line.fail(method?.offset ?? offset, "computed-code", message);
  }
  const globalPath = literalText(target);
  const passed = globalPath === undefined ? [target, ...args] : args;
  return [snippetKeyword(line, methodSnippet(name, globalPath)), ...passed.map((arg) => line.value(arg))];
};

function snippetKeyword({ context: { snippets } }: LineCompiler, code: string): string {
  if (!snippets.has(code)) snippets.set(code, `#js${snippets.size}`);
  return snippets.get(code)!;
}

/** The macro is in the vocabulary already, so the line has nothing left to do. */
const createMacro: SpecialForm = (line, args) => {
  const computed = args.find((arg) => literalText(arg) === undefined);
  if (computed) line.fail(computed.offset, "syntax", 'The arguments of "create_macro" must be written out.');
  return ["!", null];
};

/** A call that only evaluates its arguments, and gives `undefined`. */
export function doNothing(line: LineCompiler, args: Node[]): Compiled {
  return ["?", null, null, null, ...args.map((arg) => line.value(arg))];
}

const run: SpecialForm = (line, args) => {
  const label = literalText(args[0]);
  if (label !== undefined && !line.context.names.has("label", label)) return doNothing(line, args);
};

const changeScene: SpecialForm = (line, args, offset) => {
  const next = args.find((_, index) => index % 2 === 0 && literalText(args[index - 1]) === "next_label");
  if (!next) return;
  const params = [parseParam("next_label: label")];
  line.check({ keyword: "change_scene", params, args: [next], source: line.source, offset, nested: false });
};

/** A roll without skill and difficulty needs its check in the config. */
export const checkRoll: SpecialForm = (line, args) => {
  const id = literalText(args[0]);
  if (args.length === 2) line.fail(args[1].offset, "argument-count", "A roll needs a difficulty after its skill.");
  if (args.length !== 1 || id === undefined) return;
  const { names, source: { config: { skillChecks: { skillChecks } } } } = line.context;
  const configured = Object.keys(skillChecks);
  if (configured.includes(id)) {
    const at = { ...positionIn(line.source, args[0].offset), user: `the skill check "${id}"` };
    return void names.expect("skill", skillChecks[id].skill, at, "error");
  }
  const hint = didYouMean(id, configured) || " Give a skill and a difficulty, or add it to skillchecks.yaml.";
  line.fail(args[0].offset, "unknown-skill-check", `Unknown skill check "${id}".${hint}`);
};

export const SPECIAL_FORMS = new Map<string, SpecialForm>([
  ["run_js", runJs],
  ["call_js_method", callJsMethod],
  ["create_macro", createMacro],
  ["change_scene", changeScene],
  ["roll", checkRoll],
  ["run", run],
  ["concat", (line, args) => noteAffixes(literalText(args[0]), literalText(args.at(-1)), line.context)],
]);

/** Notes the variable that an argument of the type `path` writes, and the label if `value` becomes a click handler. */
export function noteWrite(line: LineCompiler, target: Node, value: Node | undefined): void {
  const { variables, locals, names, computed, report } = line.context;
  const at = positionIn(line.source, target.offset);
  const text = literalText(target);
  if (target.kind === "variable" && target.value.startsWith("data.")) {
    const message = `This sets the variable whose name is stored in ${target.value}. Did you mean "${target.value}"?`;
    report.warn(at, "indirect-set", message);
  }
  // Of a computed name, only the steps before the computed one are known.
  if (text === undefined) return variables.writeBelow(knownStart(target).split(/[.[]/).slice(0, -1));
  const path = line.path(text, target.offset);
  if (path) variables.write(path, at, locals);
  if (!value || !/\.on(Click|Hover)(\.label)?$/.test(text)) return;
  const handler = literalText(value);
  if (handler) names.expect("label", handler.split(" ")[0], positionIn(line.source, value.offset), "warn");
  else computed.add("label");
}

function knownStart(node: Node): string {
  if (node.kind === "string") return node.value.split("%{")[0];
  return node.kind === "call" && isWord(node.nodes[0], "concat") ? literalText(node.nodes[1]) ?? "" : "";
}
