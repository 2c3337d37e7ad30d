import type { Position, Report } from "../../source/diagnostics.ts";
import { didYouMean } from "../../source/suggest.ts";
import { NAME_TYPES, type NameType } from "../../../engine/commands/table.ts";
import { type Param, usageOf } from "../signature.ts";
import { literalText, type Node, positionIn, type SourceLine } from "../syntax/tree.ts";
import { haltsOnMisfit, haltsOnUndefined, haltsWithout, LIMITS } from "./halting.ts";
import { type Names, OWNER_TYPES } from "./names.ts";

export interface Call {
  keyword: string;
  params: Param[];
  args: Node[];
  source: SourceLine;
  offset: number;
  /** In parentheses, where narrat checks nothing, so that games which play well there contain such slips. */
  nested: boolean;
  /** Whether it is Storykiln's own command, so that the checker knows what it halts on. */
  isBuiltIn?: boolean;
}

export function paramAt(params: Param[], index: number): Param | undefined {
  return params[index] ?? (params.at(-1)?.rest ? params.at(-1) : undefined);
}

/** Checks the number of a call's arguments, and the type and name of each literal one. Gives whether it can run. */
export function checkArguments(call: Call, names: Names, report: Report): boolean {
  const { keyword, params, args, source, isBuiltIn } = call;
  const levelOf = (halts: boolean): "warn" | "error" => call.nested && !(isBuiltIn && halts) ? "warn" : "error";
  const since = report.diagnostics.length;
  const least = params.filter(({ optional }) => !optional).length;
  const most = params.at(-1)?.rest ? Infinity : params.length;
  if (args.length < least || args.length > most) {
    const range = least === most ? `${least}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
    const message = `"${keyword}" takes ${range} ${/\b1$/.test(range) ? "argument" : "arguments"}, but got ` +
      `${args.length}. Write: ${usageOf(keyword, params)}`;
    const level = levelOf(params.slice(args.length).some((param) => haltsWithout(keyword, param)));
    report[level](positionIn(source, args[most]?.offset ?? call.offset), "argument-count", message);
  }
  let runs = call.nested || args.length >= least;
  args.forEach((node, index) => {
    const param = paramAt(params, index);
    if (!param || node.kind === "call" || node.kind === "variable") return;
    const at = (): Position => positionIn(source, node.offset);
    if (!fits(node, param) || (node.value === undefined && isBuiltIn && haltsOnUndefined(keyword))) {
      const level = levelOf(haltsOnMisfit(keyword, param));
      return report[level](at(), "argument-type", describeMisfit(keyword, param, node));
    }
    const name = literalText(node);
    const type = param.types.find((type): type is NameType => (NAME_TYPES as readonly string[]).includes(type));
    if (name === undefined || !type) return;
    const owner = literalText(args[params.findIndex(({ types }) => types[0] === OWNER_TYPES[type])]);
    // In a lenient game, as in narrat, a question about an unknown item, or an unknown label's result, is empty.
    runs = (names.check(type, name, at(), owner) || keyword.endsWith("?") || keyword === "run") && runs;
  });
  const [index, excess] = isBuiltIn && LIMITS.get(keyword)?.(args, names.source) || [];
  if (excess && report.errorsSince(since).length === 0) {
    report.error(positionIn(source, args[index!]?.offset ?? call.offset), "argument-range", excess);
    return false;
  }
  return runs;
}

function fits(node: Exclude<Node, { kind: "call" }>, { types, optional }: Param): boolean {
  if (node.value === undefined) return optional || types.includes("any");
  return types.some((type) => {
    if (type === "any") return true;
    if (node.kind === "constant") return type === (typeof node.value === "number" ? "number" : "boolean");
    if (type.startsWith("'")) return literalText(node) === undefined || type === `'${node.value}'`;
    return !["number", "boolean", "array", "object"].includes(type);
  });
}

function describeMisfit(keyword: string, { name, types }: Param, { value }: Exclude<Node, { kind: "call" }>): string {
  const words = types.filter((type) => type.startsWith("'")).map((type) => type.slice(1, -1));
  const wanted = types.map((type) => {
    if (type.startsWith("'")) return type.slice(1, -1);
    if (type === "boolean") return "true or false";
    if (type.startsWith("stage-")) return `a ${type.slice("stage-".length)}`;
    return type === "path" ? "the name of a variable" : `${/^[aeiou]/.test(type) ? "an" : "a"} ${type}`;
  });
  let hint = typeof value === "string"
    ? didYouMean(value, types.includes("boolean") ? [...words, "true", "false"] : words)
    : "";
  if (!hint && typeof value === "string" && types.some((type) => ["number", "array", "object"].includes(type))) {
    if (value.trim() && !Number.isNaN(Number(value))) hint = ` Did you mean ${value}, without quotes?`;
    else if (/^\w+\.[\w.]+$/.test(value) || !types.includes("number")) hint = ` Did you mean $${value}?`;
  }
  const got = typeof value === "string" ? `"${value}"` : String(value);
  return `The argument "${name}" of "${keyword}" must be ${wanted.join(" or ")}, not ${got}.${hint}`;
}
