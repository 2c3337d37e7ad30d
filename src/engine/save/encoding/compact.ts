/** Writes a value in the form of a save's state, which `Compact` describes. `unpack` reads it. */
import type { Compact } from "../../../format/save.ts";
import { SAVE_WORDS } from "../../../format/save_words.ts";

const WORD_TOKENS = new Map(SAVE_WORDS.map((word, index) => [word, `%${index.toString(36)}`]));

/** Keeps all that `pack` keeps. `objects` is filled with the arrays and objects that were written. */
export function compact(root: unknown, objects = new Map<object, number>()): Compact {
  const strings = new Map<string, string>();
  const shapes = new Map<string, number>();
  const waiting: unknown[][] = [[root]];
  const token = (value: unknown): string => {
    if (typeof value === "string") {
      const known = WORD_TOKENS.get(value) ?? strings.get(value);
      if (known) return known;
      strings.set(value, `$${strings.size.toString(36)}`);
      return `'${value.length.toString(36)}`;
    }
    if (typeof value === "number") return Object.is(value, -0) ? "#-0" : `#${value}`;
    if (typeof value === "boolean") return value ? "!" : "?";
    if (value === null) return "^";
    if (value instanceof Date) return token(value.toJSON());
    if (!isSavable(value)) return "~";
    if (objects.has(value)) return `@${objects.get(value)!.toString(36)}`;
    objects.set(value, objects.size);
    if (Array.isArray(value)) {
      waiting.push(value);
      return `[${value.length.toString(36)}`;
    }
    const keys = Object.keys(value);
    const shape = JSON.stringify(keys);
    waiting.push(Object.values(value));
    if (shapes.has(shape)) return `{${shapes.get(shape)!.toString(36)}`;
    shapes.set(shape, shapes.size);
    return `(${keys.length.toString(36)}${keys.map(token).join("")}`;
  };
  const tokens: string[] = [];
  // An array's iterator also visits what is added on the way, so no depth of nesting overflows the stack.
  for (const members of waiting) for (const member of members) tokens.push(token(member));
  return [tokens.join(""), [...strings.keys()].join("")];
}

/** What else JavaScript may hand to a script, such as an element or a function, cannot be saved. */
export function isSavable(value: unknown): value is object {
  return Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";
}
