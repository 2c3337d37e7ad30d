import type { NameType } from "../../../engine/commands/table.ts";
import { parsePath, type Path } from "../../../engine/interpreter/path.ts";
import { type Expression, VARIABLE } from "../../../format/program.ts";
import { type Call, checkArguments, paramAt } from "../check/arguments.ts";
import { adviseOnCommand, adviseOnOperator, comparesNumber, wordForVariable } from "../check/slips.ts";
import type { Param } from "../signature.ts";
import { checkStageCall } from "../stage/check.ts";
import { alignArguments, compileMeanwhile } from "./stage.ts";
import { literalText, MAX_NESTING, type Node, positionIn, type SourceLine } from "../syntax/tree.ts";
import type { LabelContext } from "./context.ts";
import { doNothing, noteWrite, SPECIAL_FORMS } from "./special_forms.ts";
import { compileString, noteLabel } from "./strings.ts";

export type Compiled = [string, ...Expression[]];

const BLOCK_WORDS = ["if", "elseif", "else", "choice"];

/** Compiles the expressions of one line. It reports every fault in them, and remembers whether the line can run. */
export class LineCompiler {
  runs = true;

  constructor(readonly source: SourceLine, readonly context: LabelContext) {}

  fail(offset: number, code: string, message: string): Compiled {
    this.failUnlessLenient(offset, code, message);
    this.runs = false;
    return ["log"];
  }

  /** An error after which a lenient game runs the line all the same, as narrat does. */
  failUnlessLenient(offset: number, code: string, message: string): void {
    this.context.report.error(positionIn(this.source, offset), code, message);
  }

  warn(offset: number, code: string, message: string): void {
    this.context.report.warn(positionIn(this.source, offset), code, message);
  }

  value(node: Node | undefined): Expression {
    if (!node) return null;
    const { context, source } = this;
    switch (node.kind) {
      case "constant":
        // JSON has no infinity.
        if (typeof node.value === "number" && !Number.isFinite(node.value)) return ["/", Math.sign(node.value), 0];
        return node.value ?? null;
      case "word":
        noteLabel(node.value, context);
        return node.value;
      case "string":
        return compileString(node.value, source, node.offset, context);
      case "variable":
        return this.variable(node.value, node.offset);
      case "call":
        return this.call(node.nodes, node.offset, true);
    }
  }

  /** `nodes` are the keyword and its arguments. */
  call([head, ...args]: Node[], offset: number, nested: boolean): Compiled {
    const keyword = head?.kind === "word" ? head.value : undefined;
    const word = keyword === undefined ? undefined : this.context.vocabulary.get(keyword);
    if (keyword === undefined || !word) {
      for (const arg of args) this.value(arg);
      return this.#failUnknown(head, args, offset, nested);
    }
    args = args.map((arg, index) => this.#asName(arg, paramAt(word.params, index)));
    if (word.staged) args = alignArguments(this.context.source.config, word.params, args);
    const isBuiltIn = !word.authored && !word.idle && word.label === undefined;
    const call = { keyword, params: word.params, args, source: this.source, offset: head.offset, nested, isBuiltIn };
    this.check(call);
    const bare = wordForVariable(keyword, args);
    if (bare) {
      const name = literalText(bare)!;
      const isSlip = comparesNumber(keyword, args) || this.context.locals.has(name.split(/[.[]/)[0]);
      this.context.variables.testWord(name, positionIn(this.source, bare.offset), isSlip);
    }
    if (word.staged) {
      if (keyword === "meanwhile") return compileMeanwhile(this, args, head.offset);
      this.runs = checkStageCall(call, this.context.names, this.context.props) && this.runs;
      // A surplus argument would be taken for the mark of `meanwhile`.
      args = args.slice(0, word.params.length);
    }
    if (word.idle) return this.#idleCall(call);
    if (word.label !== undefined) {
      this.runs &&= this.context.names.check("label", word.label, positionIn(this.source, head.offset));
      noteLabel(word.label, this.context);
      return ["run", word.label, ...args.map((arg) => this.value(arg))];
    }
    const special = word.authored ? undefined : SPECIAL_FORMS.get(keyword)?.(this, args, head.offset);
    return special ?? [word.authored ? authoredKeyword(keyword) : keyword, ...args.map((arg) => this.value(arg))];
  }

  /** Checks a call's arguments, and notes what they write and compute. */
  check(call: Call): void {
    const { names, report, computed } = this.context;
    this.runs = checkArguments(call, names, report) && this.runs;
    call.args.forEach((node, index) => {
      const type = paramAt(call.params, index)?.types[0];
      if (type === "path") noteWrite(this, node, call.args[index + 1]);
      else if (type && literalText(node) === undefined) computed.add(type);
    });
  }

  path(text: string, offset: number): Path | undefined {
    if (text.length > MAX_NESTING && text.split(/[.[]/).length > MAX_NESTING) {
      return void this.fail(offset, "syntax", `A variable's path may have ${MAX_NESTING} steps at most.`);
    }
    const path = parsePath(text);
    if (!path) this.fail(offset, "syntax", `"${text}" is not the name of a variable, such as data.list[0].name.`);
    return path;
  }

  variable(text: string, offset: number): Expression {
    const path = this.path(text, offset);
    if (path) this.context.variables.read(path, positionIn(this.source, offset), this.context.locals);
    return [VARIABLE, text];
  }

  /** A number where a name belongs is that name, if the game has it: `jump 12`, in a story of numbered passages. */
  #asName(node: Node, param: Param | undefined): Node {
    if (node.kind !== "constant" || typeof node.value !== "number" || !param) return node;
    const value = String(node.value);
    return this.context.names.has(param.types[0] as NameType, value) ? { ...node, kind: "word", value } : node;
  }

  #idleCall({ keyword, args, offset }: Call): Compiled {
    const { idleCommands } = this.context;
    const message = `"${keyword}" does nothing, because narrat plugins are not run. Define it in commands.ts.`;
    if (!idleCommands.has(keyword)) this.warn(offset, "plugin-command", message);
    idleCommands.add(keyword);
    return doNothing(this, args);
  }

  #failUnknown(head: Node | undefined, args: Node[], offset: number, nested: boolean): Compiled {
    if (head?.kind === "variable" && head.value === "if") {
      return this.fail(head.offset, "syntax", '"$if" is from narrat 1. Write: if (> $data.x 1):');
    }
    if (head?.kind !== "word") {
      return this.fail(head?.offset ?? offset, "syntax", `A command must come first here.${adviseOnOperator(args)}`);
    }
    const name = head.value;
    if (BLOCK_WORDS.includes(name)) return this.fail(head.offset, "syntax", `"${name}" must start a line of its own.`);
    if (name === "default") {
      const message = 'A default stands at the margin, outside any label. Within a label, write "set".';
      return this.fail(head.offset, "bad-default", message);
    }
    const { vocabulary, names } = this.context;
    const hint = (nested && adviseOnOperator(args)) ||
      adviseOnCommand(name, this.source.text, names, [...vocabulary.keys(), ...BLOCK_WORDS]);
    return this.fail(head.offset, "unknown-command", `Unknown command "${name}".${hint}`);
  }
}

/** A game's own command has a keyword apart in the program, so that the compiler can still use a built-in namesake. */
export function authoredKeyword(keyword: string): string {
  return `#own ${keyword}`;
}
