/** A `strings_LANG` file. */
import * as v from "valibot";

const texts = v.pipe(
  v.nullable(v.record(v.string(), v.unknown())),
  v.description("Texts by key. Nested keys are joined with dots."),
);

/** The texts stand under `translation`, or else at the top. */
export const stringsSchema = v.pipe(
  v.nullish(v.looseObject({ translation: v.optional(texts) })),
  v.description("The texts of one language, as narrat keeps them."),
);
