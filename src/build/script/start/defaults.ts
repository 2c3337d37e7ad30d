/** Compiles and checks the `default` lines of a game. */
import { isPure } from "../../../engine/interpreter/evaluate.ts";
import { ROOTS } from "../../../engine/interpreter/variables.ts";
import type { Expression } from "../../../format/program.ts";
import { type Default, type FullPath, fullPath, isWithin } from "../../../format/starting_values.ts";
import type { Position } from "../../source/diagnostics.ts";
import { slashPath } from "../../source/layout/paths.ts";
import { displayPath } from "../../source/print_diagnostics.ts";
import type { LabelContext } from "../compile/context.ts";
import { LineCompiler } from "../compile/expression.ts";
import { LineWriter } from "../compile/line_writer.ts";
import { noteWrite } from "../compile/special_forms.ts";
import { literalText, type Node, startOfStatement, type Statement } from "../syntax/tree.ts";
import { variablesIn } from "./reads.ts";

export interface CompiledDefault extends Default {
  /** The path as it was written. */
  name: string;
  at: Position;
}

/** Gives them in the order in which they must be applied. One with an error is left out. */
export function compileDefaults(statements: Statement[], context: LabelContext): CompiledDefault[] {
  const byPath = new Map<string, CompiledDefault>();
  for (const statement of statements) {
    const compiled = compileDefault(statement, context);
    if (!compiled) continue;
    const key = JSON.stringify(compiled.path);
    const earlier = byPath.get(key);
    if (!earlier) byPath.set(key, compiled);
    else if (JSON.stringify(earlier.value) !== JSON.stringify(compiled.value)) {
      const message = `"${compiled.name}" has another default at ${displayPath(earlier.at.file)}:${earlier.line}.`;
      context.report.error(compiled.at, "duplicate-default", message);
    }
  }
  return inOrder([...byPath.values()], context);
}

function compileDefault(statement: Statement, context: LabelContext): CompiledDefault | undefined {
  const [head, target, node, surplus] = statement.nodes;
  if (!head) return undefined;
  const line = new LineCompiler(statement.source, context);
  const refuse = (at: Node, message: string): undefined => void line.fail(at.offset, "bad-default", message);
  if (!target) return refuse(head, '"default" needs a variable and its value, as in: default gold 0');
  const name = literalText(target);
  if (name === undefined || name.includes("[$")) {
    const advice = target.kind === "variable" ? ` Did you mean "${target.value}"?` : "";
    return refuse(target, `The variable of a default must be written out, without a $.${advice}`);
  }
  const steps = line.path(name, target.offset) as string[] | undefined;
  if (!steps) return undefined;
  noteWrite(line, target, node);
  const path = fullPath(steps);
  if (path.length === 1 || (steps.length > 1 && path.length > steps.length && Object.hasOwn(ROOTS, steps[0]))) {
    return refuse(target, `"${steps[0]}" belongs to the engine. A default is for a variable in "data" or "global".`);
  }
  if (!node) return refuse(target, `The default of "${name}" needs a value, as in: default ${name} 0`);
  if (surplus) return refuse(surplus, "A default takes one value. Put a command and its arguments in parentheses.");
  const value = line.value(node);
  if (!line.runs) return undefined;
  if (!isPure(value)) {
    const message = `A default cannot use "${offenderIn(value, node)}": its value must not pause, change anything, ` +
      `load a file or depend on chance or the clock. Set "${name}" in a label.`;
    return refuse(node, message);
  }
  // The writer notes the commands that the player needs for the value.
  if (Array.isArray(value)) new LineWriter(0, context).add(undefined, value);
  const at = startOfStatement(statement);
  return { path, value, file: slashPath(context.source.root, at.file), line: at.line, name, at };
}

/** The keyword, as it was written, of the first call that is impure whatever its arguments are. */
function offenderIn(value: Expression, node: Node): string | undefined {
  if (!Array.isArray(value) || node.kind !== "call") return undefined;
  const [keyword, ...args] = value;
  if (!isPure([keyword])) return literalText(node.nodes[0]);
  const index = args.findIndex((arg) => !isPure(arg));
  return (node.nodes[index + 1] && offenderIn(args[index], node.nodes[index + 1])) ?? literalText(node.nodes[0]);
}

/** Puts each after the defaults that hold it and those that it reads, so the order of files does not matter. */
function inOrder(defaults: CompiledDefault[], { report }: LabelContext): CompiledDefault[] {
  const groupOf = (path: FullPath): string => path.slice(0, 2).join(".");
  const groups = Map.groupBy(defaults, ({ path }) => groupOf(path));
  const near = (path: FullPath): CompiledDefault[] => groups.get(groupOf(path)) ?? [];
  const [ordered, entered] = [new Set<CompiledDefault>(), new Set<CompiledDefault>()];
  const visit = (one: CompiledDefault): void => {
    if (ordered.has(one)) return;
    if (entered.has(one)) return report.error(one.at, "bad-default", `The default of "${one.name}" depends on itself.`);
    entered.add(one);
    for (const other of near(one.path)) if (other !== one && isWithin(one.path, other.path)) visit(other);
    for (const steps of variablesIn(one.value)) {
      const path = fullPath(steps);
      const sources = near(path).filter((other) => isWithin(path, other.path) || isWithin(other.path, path));
      // A key's default may read the object that holds it.
      for (const other of sources) if (other !== one || isWithin(path, one.path)) visit(other);
      const isOwnVariable = path[0] === "data" && path.length > 1 &&
        (steps[0] === "data" || !Object.hasOwn(ROOTS, path[1]));
      if (sources.length > 0 || !isOwnVariable) continue;
      const message = `The default of "${one.name}" reads "${
        steps.join(".")
      }", which has no default and so no value yet.`;
      report.warn(one.at, "bad-default", message);
    }
    ordered.add(one);
  };
  defaults.forEach(visit);
  return [...ordered];
}
