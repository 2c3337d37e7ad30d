/** JSON Schemas of all YAML files, made from their validators. `deno task docs` writes them to `schemas/`. */
import { toJsonSchema } from "@valibot/to-json-schema";
import { mapSchema } from "../../ascii/schema.ts";
import { walkthroughSchema } from "../../play/walkthrough/schema.ts";
import { configSchemas } from "./config.ts";
import { convert, type Schema } from "./convert.ts";

/** Its reader takes any mapping, and joins the keys on the way to each text with dots. */
const STRINGS: Schema = {
  description: "The texts of one language, as narrat keeps them.",
  type: ["object", "null"],
  properties: { translation: { description: "Texts by key. Nested keys are joined with dots." } },
};

export function jsonSchemas(): Record<string, Schema> {
  const schemas = {
    ...configSchemas(),
    map: { description: "A map that is written as text.", ...convert(mapSchema) },
    strings: STRINGS,
    // valibot reads these itself, without `conform`.
    walkthrough: {
      description: "A route through the game, with what must hold on it.",
      ...toJsonSchema(walkthroughSchema) as Schema,
    },
  };
  const $schema = "http://json-schema.org/draft-07/schema#";
  return Object.fromEntries(
    Object.entries(schemas).map(([name, schema]) => [name, { $schema, title: `Storykiln: ${name}`, ...schema }]),
  );
}
