/** `run_js` and `call_js_method` become functions in the player, so that the site needs no `eval`. */
import { PLACEHOLDER } from "../../../engine/interpreter/path.ts";

export interface Snippet {
  /** A function expression. */
  code: string;
  /** The variables whose values it takes as arguments. */
  paths: string[];
}

/** Throws a `SyntaxError` if the text is no expression. */
export function expressionSnippet(expression: string): Snippet {
  const paths: string[] = [];
  const fill = (code: string, wrap: (value: string) => string): string =>
    code.replace(PLACEHOLDER, (_written, _dollars, path: string) => wrap(`values[${paths.push(path) - 1}]`));
  // A script's strings hold no backslashes, so a literal in the code ends at its next quote.
  const body = expression.replace(/(["'`])(.*?)\1|[^"'`]+/g, (part, quote?: string) => {
    if (!quote || !part.includes("%{")) return fill(part, (value) => value);
    if (quote === "`") return fill(part, (value) => `\${${value}}`);
    return `(${fill(part, (value) => `${quote} + ${value} + ${quote}`)})`;
  });
  // Making the function checks its syntax, and runs nothing.
  new Function(`"use strict"; return (${body}\n);`);
  return { code: `(...values) => { return (${body}\n); }`, paths };
}

/** Calls a method of a global, given by its path, or else of the first argument. */
export function methodSnippet(method: string, globalPath?: string): string {
  const member = (name: string): string => `[${JSON.stringify(name)}]`;
  if (globalPath === undefined) return `(target, ...args) => target${member(method)}(...args)`;
  const steps = globalPath.split(/[.[\]]+/).filter(Boolean);
  return `(...args) => globalThis${[...steps, method].map(member).join("")}(...args)`;
}
