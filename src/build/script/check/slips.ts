/** Advice for what people write who know another language, or none. */
import { didYouMean } from "../../source/suggest.ts";
import { literalText, type Node } from "../syntax/tree.ts";
import type { Names } from "./names.ts";

const ORDERINGS = /^[<>]=?$/;
const TESTS = /^([=!]=|!|&&|\|\|)$/;
const OPERATORS = /^([<>=!]=|[-+*/<>]|&&|\|\|)$/;

/** What an unknown first word of `text`, a whole line, may have been meant as. It has a space in front, or is empty. */
export function adviseOnCommand(name: string, text: string, names: Names, commands: Iterable<string>): string {
  if (names.has("label", name)) return ` Did you mean "run ${name}"?`;
  if (name.startsWith("#")) return ' A comment starts with "//".';
  const speaker = [name, name.toLowerCase()].map((id) => id.replace(/:$/, "")).find((id) => names.has("character", id));
  if (speaker) {
    const [pose = "idle"] = names.known("pose", speaker) ?? [];
    return ` To let a character speak, write: talk ${speaker} ${pose} "…"`;
  }
  const narration = /^\p{Lu}/u.test(name) && text.trimStart().startsWith(name) ? " Put narration in quotes." : "";
  return (/[.!?…]\s*$/.test(text) && narration) || didYouMean(name, commands) || narration;
}

/** For `($gold > 3)`. It has a space in front, or is empty. */
export function adviseOnOperator([second]: Node[]): string {
  if (second?.kind !== "word") return "";
  const operator = second.value === "=" ? "==" : second.value;
  return OPERATORS.test(operator) ? ` Write the operator before its values: (${operator} $data.gold 5)` : "";
}

/** The word of a test such as `(> gold 3)`, which may lack its `$`. */
export function wordForVariable(keyword: string, args: Node[]): Node | undefined {
  const isFixed = (node: Node): boolean => node.kind === "constant" || literalText(node) !== undefined;
  const isSuspect = ORDERINGS.test(keyword) || (TESTS.test(keyword) && args.every(isFixed));
  return isSuspect ? args.find(({ kind }) => kind === "word") : undefined;
}

/** A word is rightly compared with text, but never with a number. */
export function comparesNumber(keyword: string, args: Node[]): boolean {
  return /[<>=]/.test(keyword) && args.some((node) => node.kind === "constant" && typeof node.value === "number");
}
