/** Sentences for the habits that authors bring from other languages. Each starts with a space. */
import type { Token } from "./lexer.ts";

const NO_DECLARATION = " A field needs no declaration: assign to it in a method.";
const STATEMENTS = ["return", "var", "if", "for", "while", "break", "continue"];

/** By the kind of token that stands where a method should. */
export const IN_CLASS: Record<string, string | undefined> = {
  var: NO_DECLARATION,
  "<field>": NO_DECLARATION,
  class: ' Is a "}" missing above?',
};

/** For a token that was not expected. */
export function adviceAt(before: Token, found: Token): string {
  const pair = before.kind + found.kind;
  if (/^([-+*/%]=|\+\+)$/.test(pair)) return ` Wren has no "${pair}". Write it out, as in a = a ${before.kind} 1.`;
  if (before.text === "new" && found.kind === "<name>") return ` Write ${found.text}.new().`;
  if (pair === "(var") return " A loop reads: for (i in 0...10).";
  if (pair === "<line>else") return ' Put "else" on the line where its "if" branch ends.';
  if (["{", "|"].includes(before.kind) && STATEMENTS.includes(found.kind)) {
    return ' A block on one line holds only a value, so start a new line after the "{".';
  }
  return "";
}
