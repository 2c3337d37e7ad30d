import { NAME_TYPES } from "../../engine/commands/table.ts";

export interface Param {
  name: string;
  /** The alternatives. A fixed word keeps its quotes. */
  types: string[];
  optional: boolean;
  rest: boolean;
}

export const PARAM_TYPES: readonly string[] = [
  "any",
  "string",
  "number",
  "boolean",
  "array",
  "object",
  "path",
  ...NAME_TYPES,
];

/** Reads a parameter as `CommandEntry.params` writes it. */
export function parseParam(text: string): Param {
  const [head, type] = text.split(":").map((part) => part.trim());
  const name = head.replace(/^\.\.\.|\?$/g, "");
  const rest = head.startsWith("...");
  return {
    name,
    types: (type ?? name).split("|").map((part) => part.trim()),
    optional: rest || head.endsWith("?"),
    rest,
  };
}

/** How a command is called, such as `add_item item amount` or `play mode sound [channel]`. */
export function usageOf(keyword: string, params: readonly Param[]): string {
  const words = params.map(({ name, optional, rest }) => rest ? `[${name}…]` : optional ? `[${name}]` : name);
  return [keyword, ...words].join(" ");
}
