import type { Position } from "../source/diagnostics.ts";
import type { Suggestions } from "../source/suggest.ts";
import { CORE_CLASSES } from "../../engine/wren/mod.ts";
import type { Cursor } from "./cursor.ts";
import type { Token } from "./lexer.ts";

const CORE_NAMES = new Set(Object.keys(CORE_CLASSES).filter((name) => name !== "Random"));

/** Wren looks for such a name on `this` inside a class, and does not let it be used before its definition. */
export function isLowercase(name: string): boolean {
  return /^[a-z]/.test(name);
}

export function unknownCode(name: string): string {
  return isLowercase(name) ? "unknown-variable" : "unknown-class";
}

/** The variables of a module and of the blocks that are open, and their names in JavaScript. */
export class Names {
  readonly variables = new Map<string, Position>();
  readonly implicitUsed = new Set<string>();
  readonly #scopes: Map<string, string>[] = [];
  /** Uses of names that were not defined by then, each with the scopes around it. */
  readonly #early: [Token, Map<string, string>[]][] = [];
  #count = 0;

  constructor(readonly cursor: Cursor, readonly implicit: readonly string[]) {}

  get depth(): number {
    return this.#scopes.length;
  }

  get atTop(): boolean {
    return this.depth === 0;
  }

  /** A name that is no keyword of JavaScript, and that shadows nothing. */
  fresh(name: string): string {
    return `${name}$${this.#count++}`;
  }

  scoped<Result>(parse: () => Result): Result {
    this.#scopes.push(new Map());
    try {
      return parse();
    } finally {
      this.#scopes.pop();
    }
  }

  declare(token: Token): string {
    const { text: name } = token;
    const scope = this.#scopes.at(-1);
    if (scope ? scope.has(name) : this.variables.has(name) || CORE_NAMES.has(name)) {
      const where = scope ? "in this block" : CORE_NAMES.has(name) ? "by Wren itself" : "in this module";
      this.cursor.error(token, "duplicate-variable", `"${name}" is already defined ${where}.`);
    }
    if (scope) return scope.set(name, this.fresh(name)).get(name)!;
    this.variables.set(name, token);
    return `m.${name}`;
  }

  /** The start of the statement that gives a new variable its value. */
  define(token: Token): string {
    return `${this.atTop ? "" : "let "}${this.declare(token)}=`;
  }

  /** A method starts at the scope `first`. Of the blocks around it, it sees only names that mean nothing else. */
  local(name: string, first = 0): string | undefined {
    const index = this.#scopes.findLastIndex((scope) => scope.has(name));
    if (index < first && (isLowercase(name) || this.variables.has(name))) return;
    return this.#scopes[index]?.get(name);
  }

  global(token: Token): string {
    const { text: name } = token;
    if (!this.variables.has(name) && !CORE_NAMES.has(name)) this.#early.push([token, [...this.#scopes]]);
    return `m.${name}`;
  }

  /** At the end of the module, reports the names that it never defined, or too late. */
  check(suggestions: Suggestions): void {
    for (const [token, scopes] of this.#early) {
      const { text: name } = token;
      const defined = this.variables.get(name);
      if (defined) {
        if (!isLowercase(name)) continue;
        this.cursor.error(token, "unknown-variable", `"${name}" is used before line ${defined.line} defines it.`);
      } else if (this.implicit.includes(name)) this.implicitUsed.add(name);
      else {
        const near = [...scopes.map((scope) => scope.keys()), this.variables.keys(), this.implicit, CORE_NAMES];
        const advice = name === "Random" ? ' Add: import "random" for Random' : suggestions.for(name, ...near);
        const kind = isLowercase(name) ? "variable" : "class or variable";
        this.cursor.error(token, unknownCode(name), `There is no ${kind} "${name}".${advice}`);
      }
    }
  }
}
