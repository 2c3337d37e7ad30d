/** `run_js` and `call_js_method` become functions in the player, so that the site needs no `eval`. */
import { PLACEHOLDER } from "../../engine/interpreter/path.ts";

export interface Snippet {
  /** A function expression. */
  code: string;
  /** The variables whose values it takes as arguments. */
  paths: string[];
}

/** Throws a `SyntaxError` if the text is no expression. */
export function expressionSnippet(expression: string): Snippet {
  const paths: string[] = [];
  const body = expression.replace(PLACEHOLDER, (_written, _dollars, path: string, offset: number) => {
    const value = `values[${paths.push(path) - 1}]`;
    const quote = openQuote(expression.slice(0, offset));
    return quote === "`" ? `\${${value}}` : quote ? `${quote} + ${value} + ${quote}` : value;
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

/** The quote of the string literal in which the code ends, if it does. A script's strings hold no backslashes. */
function openQuote(code: string): string | undefined {
  let quote: string | undefined;
  for (const letter of code) {
    if (letter === quote) quote = undefined;
    else if (!quote && "\"'`".includes(letter)) quote = letter;
  }
  return quote;
}
