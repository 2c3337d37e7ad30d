import * as v from "valibot";
import type { Key } from "../data/origins.ts";
import { didYouMean } from "../suggest.ts";

const LONGEST_QUOTE = 60;

const KINDS: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  boolean: "true or false",
  function: "a function",
  array: "a list",
  object: "a mapping of keys to values",
  record: "a mapping of keys to values",
};

/** A path as a script would write it after `$config`. */
export function describePath(path: readonly Key[]): string {
  return path.map((key, index) => typeof key === "number" ? `[${key}]` : index > 0 ? `.${key}` : key).join("");
}

export function quote(value: unknown): string {
  const text = typeof value === "number" ? String(value) : JSON.stringify(value ?? null);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

export function describeInvalid(
  path: readonly Key[],
  value: unknown,
  schema: v.GenericSchema,
  issue: v.BaseIssue<unknown>,
): string {
  // The message of a validation says what is wanted.
  const wanted = issue.kind === "validation" && !issue.path ? issue.message : describeSchema(schema);
  const found = value === null ? "empty" : quote(value);
  const names = schema.type === "picklist" ? (schema as v.PicklistSchema<string[], undefined>).options : [];
  const hint = typeof value === "string" ? didYouMean(value, names) || quotesHint(value, schema) : "";
  return `${describePath(path)} must be ${wanted}, but is ${found}.${hint}`;
}

function quotesHint(text: string, schema: v.GenericSchema): string {
  const bare = /^(true|false)$/.test(text) ? text === "true" : text.trim() && Number(text);
  return v.is(schema, bare) ? " Leave out the quotes." : "";
}

/** What a value should have been, for the files that valibot reads without `conform`. */
export function describeExpected({ expected }: v.BaseIssue<unknown>): string {
  if (expected === null) return "a whole number";
  const options = expected.replace(/^\(|\)$/g, "").split(" | ");
  return [...new Set(options.map((option) => KINDS[option.toLowerCase()] ?? option))].join(" or ");
}

function describeSchema(schema: v.GenericSchema): string {
  if ("message" in schema && typeof schema.message === "string") return schema.message;
  if (schema.type === "picklist") return `one of ${schema.expects.replace(/^\(|\)$/g, "").replaceAll(" |", ",")}`;
  if (schema.type !== "union") return KINDS[schema.type] ?? schema.expects;
  return (schema as v.UnionSchema<v.GenericSchema[], undefined>).options.map(describeSchema).join(" or ");
}
