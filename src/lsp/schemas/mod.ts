/** JSON Schemas of all YAML files, made from their validators. `deno task docs` writes them to `schemas/`. */
import { toJsonSchema } from "@valibot/to-json-schema";
import { mapSchema } from "../../build/maps/ascii/schema.ts";
import { stringsSchema } from "../../build/source/schema/strings.ts";
import { objectDataSchema } from "../../build/maps/objects/configs/schema.ts";
import { walkthroughSchema } from "../../headless/walkthrough/schema.ts";
import { frontMatterSchema } from "../../build/pages/schema.ts";
import { configSchemas } from "./config.ts";
import { convert, type Schema } from "./convert.ts";

export function jsonSchemas(): Record<string, Schema> {
  const schemas = {
    ...configSchemas(),
    map: { description: "A map that is written as text.", ...convert(mapSchema) },
    page: { description: "The front matter of a page.", ...convert(frontMatterSchema) },
    // valibot reads these itself, without `conform`.
    strings: toJsonSchema(stringsSchema) as Schema,
    object: {
      description: "The objects of one class.",
      // Every number of JSON is finite.
      ...toJsonSchema(objectDataSchema, { ignoreActions: ["finite"] }) as Schema,
    },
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
