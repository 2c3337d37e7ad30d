import { ContentError, type Position } from "../../../source/diagnostics.ts";
import { didYouMean } from "../../../source/suggest.ts";
import type { Element, Uninterpreted } from "../model.ts";

/** Reads the checked values of an element, and remembers what was not asked for. Without a fallback, one is required. */
export class Fields {
  readonly at: Position;
  readonly #usedAttributes = new Set<string>();
  readonly #usedChildren = new Set<string>();

  constructor(readonly element: Element) {
    this.at = element.at;
  }

  optional(key: string): string | undefined {
    this.#usedAttributes.add(key);
    return this.element.attributes[key];
  }

  has(key: string): boolean {
    return this.optional(key) !== undefined;
  }

  text(key: string, fallback?: string): string {
    const value = this.optional(key) ?? fallback;
    if (value !== undefined) return value;
    throw new ContentError(this.at, "bad-value", `This ${this.element.name} has no "${key}".`);
  }

  number(key: string, fallback?: number): number {
    if (fallback !== undefined && !this.has(key)) return fallback;
    const text = this.text(key);
    if (text.trim() === "" || !Number.isFinite(Number(text))) throw this.wrong(key, "a number");
    return Number(text);
  }

  integer(key: string, fallback?: number, least = 0, most = 0x7fffffff): number {
    const value = this.number(key, fallback);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw this.wrong(key, `a whole number from ${least} to ${most}`);
  }

  flag(key: string, fallback: boolean): boolean {
    if (!this.has(key)) return fallback;
    return ["1", "true"].includes(this.choice(key, ["0", "1", "false", "true"]));
  }

  /** The first choice is the default. */
  choice<const Choice extends string>(key: string, choices: readonly Choice[]): Choice {
    const value = this.optional(key) || choices[0];
    const found = choices.find((choice) => choice === value);
    if (found !== undefined) return found;
    throw this.wrong(key, `one of ${choices.join(", ")}`, didYouMean(value, choices));
  }

  color(key: string): string | undefined {
    const value = this.optional(key);
    if (!value) return undefined;
    if (!/^#?([\da-f]{6}|[\da-f]{8})$/i.test(value)) throw this.wrong(key, "a colour, #rrggbb or #aarrggbb");
    return value.startsWith("#") ? value : `#${value}`;
  }

  children(...names: string[]): Element[] {
    for (const name of names) this.#usedChildren.add(name);
    return this.element.children.filter(({ name }) => names.includes(name));
  }

  child(...names: string[]): Fields | undefined {
    const [first] = this.children(...names);
    return first && new Fields(first);
  }

  /** Everything that has not been read so far. */
  rest(): Uninterpreted | undefined {
    const attributes = Object.entries(this.element.attributes).filter(([key]) => !this.#usedAttributes.has(key));
    const children = this.element.children.filter(({ name }) => !this.#usedChildren.has(name));
    if (attributes.length + children.length === 0) return undefined;
    return { attributes: Object.fromEntries(attributes), children };
  }

  wrong(key: string, expected: string, hint = ""): ContentError {
    const found = this.element.attributes[key]?.slice(0, 80);
    const message = `The "${key}" of this ${this.element.name} must be ${expected}, but is "${found}".${hint}`;
    return new ContentError(this.at, "bad-value", message);
  }
}
