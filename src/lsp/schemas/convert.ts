import { toJsonSchema } from "@valibot/to-json-schema";
import type * as v from "valibot";

/** JSON Schema, draft 7, as far as it is used here. */
export interface Schema {
  type?: string | string[];
  description?: string;
  default?: unknown;
  enum?: unknown[];
  const?: unknown;
  anyOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema | Schema[];
  [keyword: string]: unknown;
}

/** A validator as JSON Schema, read as `conform` reads it: an empty key is absent, and an unknown one is a fault. */
export function convert(validator: v.GenericSchema): Schema {
  const { $schema: _, ...schema } = toJsonSchema(validator, {
    // JSON has no infinity, so `finite` is ignored. A `check` that JSON Schema can express has its own `metadata`.
    ignoreActions: ["transform", "finite", "check"],
    overrideAction: ({ valibotAction, jsonSchema }) =>
      "metadata" in valibotAction ? { ...jsonSchema, ...valibotAction.metadata as object } : undefined,
    overrideSchema: ({ valibotSchema, jsonSchema }) => adjust(valibotSchema, jsonSchema as Schema) as typeof jsonSchema,
  });
  return schema as Schema;
}

function adjust(validator: { type: string; wrapped?: unknown }, schema: Schema): Schema {
  const { default: fallback, propertyNames, required, ...rest } = schema;
  if (required?.length) rest.required = required;
  if (propertyNames && validator.type !== "record") rest.propertyNames = propertyNames;
  if (validator.type === "object") rest.additionalProperties = false;
  // An empty default is left out, because it stands for a value that the build computes, or for nested defaults.
  if (fallback !== undefined && !['""', "{}", "[]"].includes(JSON.stringify(fallback))) rest.default = fallback;
  return validator.type === "optional" ? orEmpty(rest) : rest;
}

function orEmpty(schema: Schema): Schema {
  const { type, anyOf, enum: values } = schema;
  if (anyOf) return { ...schema, anyOf: [...anyOf, { type: "null" }] };
  if (!type || [type].flat().includes("null")) return schema;
  return { ...schema, type: [type, "null"].flat(), ...values && { enum: [...values, null] } };
}

/** The schema at a dotted path, in which `*` is any entry of a mapping. */
export function schemaAt(schema: Schema, path: string): Schema {
  return path.split(".").reduce(
    (at, key) => key === "*" ? at.additionalProperties as Schema : at.properties![key],
    schema,
  );
}
