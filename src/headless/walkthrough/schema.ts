/** A file in `walkthroughs/`. */
import * as v from "valibot";
import { about } from "../../build/source/schema/parts.ts";
import { MAX_WAIT_MS } from "../world_time.ts";

const whole = v.pipe(v.number(), v.integer());
const optional = <Schema extends v.GenericSchema>(schema: Schema, doc: string) => v.optional(about(doc, schema));
const texts = v.union([v.string(), v.array(v.string())]);
const PRESSES = /^\s*((UP|DOWN|LEFT|RIGHT|ACTION)(\*[1-9]\d{0,2})?(\s+|$))+$/;

const answers = {
  pick: optional(v.union([v.string(), v.pipe(whole, v.minValue(0))]), "An option, by its text or its index from 0."),
  type: optional(v.union([v.string(), v.number()]), "The text for a field."),
  press: optional(
    v.pipe(v.string(), v.regex(PRESSES, "must be UP, DOWN, LEFT, RIGHT or ACTION, as in: RIGHT*3 UP ACTION")),
    "Inputs on a map, such as RIGHT*3 UP ACTION.",
  ),
  wait: optional(v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_WAIT_MS)), "Milliseconds that pass on a map."),
  click: optional(v.string(), "A button."),
  use: optional(v.string(), "An item."),
  sprite: optional(v.string(), "A sprite to click, by id or name."),
  hover: optional(v.string(), "A sprite to point at, by id or name."),
  dice: optional(v.union([v.boolean(), v.number(), v.array(whole)]), "What chance gives next."),
};

const expectations = {
  said: optional(texts, "Parts of lines said since the last answer, in order."),
  notSaid: optional(texts, "What no line since the last answer holds."),
  offered: optional(v.array(v.string()), "The texts of all the options that can be picked now."),
  variables: optional(v.record(v.string(), v.unknown()), "Values by path, such as data.gold or items.key.amount."),
  items: optional(v.record(v.string(), v.number()), "How many of each item the player has."),
  map: optional(v.string(), "The map that the player is on."),
  ended: optional(v.union([v.boolean(), v.string()]), "Whether the story is over, or the label that it ended in."),
};

const stepSchema = v.strictObject({
  ...answers,
  line: optional(v.pipe(whole, v.minValue(1)), "Clicks or uses at this line since the last answer, from 1."),
  ...expectations,
});

export const walkthroughSchema = v.strictObject({
  seed: optional(whole, "The seed for the chance that no dice step decides. It is 1 by default."),
  steps: v.pipe(
    v.array(stepSchema),
    v.minLength(1, "needs at least one step"),
    v.description("Answers and expectations, in order."),
  ),
});

export type Step = v.InferOutput<typeof stepSchema>;
export const ANSWER_KEYS = Object.keys(answers) as (keyof typeof answers)[];
export const STEP_KEYS = Object.keys(stepSchema.entries);
