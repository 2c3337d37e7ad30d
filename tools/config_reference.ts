/** Writes docs/config_reference.md and schemas/ from the validators. Run it with `deno task docs`. */
import { mkdirSync, writeFileSync } from "node:fs";
import { mapSchema } from "../src/build/maps/ascii/schema.ts";
import { configSchema } from "../src/build/source/schema/mod.ts";
import { NO_EFFECT } from "../src/build/source/schema/parts.ts";
import { convert, type Schema } from "../src/lsp/schemas/convert.ts";
import { jsonSchemas } from "../src/lsp/schemas/mod.ts";
import { contentsOf } from "./headings.ts";

const LONGEST_LINE = 200;
const KINDS: Record<string, string> = {
  string: "text",
  integer: "whole number",
  boolean: "true or false",
  object: "mapping",
};

/** By path from the project's root. */
export function generatedFiles(): Map<string, string> {
  const schemas = Object.entries(jsonSchemas()).map(([name, schema]) =>
    [`schemas/${name}.json`, `${print(schema)}\n`] as const
  );
  return new Map([["docs/config_reference.md", configReference()], ...schemas]);
}

function configReference(): string {
  const files: [string, Schema][] = [
    ...Object.entries(convert(configSchema).properties!).map((
      [name, schema],
    ): [string, Schema] => [`${name.toLowerCase()}.yaml`, schema]),
    ["NAME.map.yaml", { ...convert(mapSchema), description: "A map that is written as text, in `maps/`." }],
  ];
  return [
    "# Config reference\n",
    "Every key of the [config](config.md) and of [maps in text](maps.md#ascii-maps). `ID` stands for a name of your own,\n" +
    "and `[]` for each entry of a list. `deno task docs` writes this page from the validators.\n",
    contentsOf(files.map(([name]) => name)),
    ...files.map(([name, schema]) => `## ${name}\n\n${schema.description}\n\n${[...itemsIn(schema, "")].join("")}`),
  ].join("\n");
}

function* itemsIn(schema: Schema, path: string): Generator<string> {
  const { properties = {}, required = [], additionalProperties, items, anyOf = [] } = schema;
  for (const [key, child] of Object.entries(properties)) {
    const notes = [kindOf(child), ...required.includes(key) ? ["required"] : []];
    if (child.default !== undefined) notes.push(`default \`${JSON.stringify(child.default)}\``);
    yield `- \`${path}${key}\` (${notes.join("; ")}): ${child.description}\n`;
    if (child.description !== NO_EFFECT) yield* itemsIn(child, `${path}${key}.`);
  }
  if (typeof additionalProperties === "object") yield* itemsIn(additionalProperties, `${path}ID.`);
  if (items && !Array.isArray(items)) yield* itemsIn(items, `${path.slice(0, -1)}[].`);
  for (const option of anyOf) yield* itemsIn(option, path);
}

function kindOf({ type, anyOf, enum: values }: Schema): string {
  if (values) return values.flatMap((value) => value === null ? [] : `\`${value}\``).join(", ");
  const kinds = anyOf?.map(kindOf) ??
    [type ?? "anything"].flat().map((name) => name === "null" ? "" : name === "array" ? "list" : KINDS[name] ?? name);
  return [...new Set(kinds.filter(Boolean))].join(" or ");
}

/** JSON with about one key of the config a line, so that a change makes a short diff. */
function print(value: unknown, indent = ""): string {
  const short = JSON.stringify(value);
  if (short.length <= LONGEST_LINE || typeof value !== "object" || value === null) return short;
  const isList = Array.isArray(value);
  const lines = Object.entries(value).filter(([, child]) => child !== undefined)
    .map(([key, child]) => `${indent} ${isList ? "" : `${JSON.stringify(key)}: `}${print(child, `${indent} `)}`);
  return `${isList ? "[" : "{"}\n${lines.join(",\n")}\n${indent}${isList ? "]" : "}"}`;
}

if (import.meta.main) {
  mkdirSync(new URL("../schemas/", import.meta.url), { recursive: true });
  for (const [path, text] of generatedFiles()) writeFileSync(new URL(`../${path}`, import.meta.url), text);
}
