/** The shape of an object's config. */
import * as v from "valibot";
import { about } from "../../../source/schema/parts.ts";
import { HANDLER_NAMES } from "../../../../format/map/event_names.ts";

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const positive = v.pipe(v.number(), v.finite(), v.gtValue(0));
const time = v.pipe(v.number(), v.finite(), v.minValue(0));
const maybe = v.optional;

const sheets = v.record(
  v.string(),
  v.object({
    fileName: maybe(v.string()),
    frameDimensions: maybe(v.object({ width: positive, height: positive })),
    type: maybe(v.picklist(["spritesheet", "image"])),
  }),
);
const animation = v.object({
  frames: maybe(v.array(count), []),
  frameRate: maybe(positive),
  layer: maybe(v.string()),
  loop: maybe(v.boolean()),
});
const layer = v.object({
  spriteSheet: maybe(v.string()),
  defaultFrameIndex: maybe(count),
  useGidAsDefaultFrameIndex: maybe(v.boolean()),
  offset: maybe(v.object({ x: maybe(v.number()), y: maybe(v.number()) })),
});

/** What describes the type, and becomes no field of its entities. */
export const TYPE_KEYS = {
  spriteSheets: about("Pictures beside this file, by name, and the size of their frames.", maybe(sheets)),
  spritesheets: about("The same as `spriteSheets`.", maybe(sheets)),
  animations: about("Runs of frames, by name. `idle` loops.", maybe(v.record(v.string(), animation), {})),
  properties: about(
    "The sheet and layers that it is drawn from, and what it does while idle.",
    maybe(
      v.object({
        sprite: maybe(v.object({ ...layer.entries, layers: maybe(v.array(v.union([v.string(), layer]))) })),
        idleAnimations: maybe(v.object({
          animations: maybe(v.record(v.string(), v.union([time, animation])), {}),
          shouldCycle: maybe(v.boolean()),
          minIdleTime: maybe(time),
          maxIdleTime: maybe(time),
        })),
      }),
      {},
    ),
  ),
  state: about("What the object remembers, with its first values.", maybe(v.record(v.string(), v.unknown()))),
  events: maybe(v.record(v.string(), v.union([v.string(), v.function()])), {}),
  render: maybe(v.function()),
};

/** The fields of an entity that the engine reads. A config may add any other. */
export const FIELD_KEYS = {
  solid: about("Whether it blocks the player.", maybe(v.boolean())),
  visible: about("Whether it is drawn.", maybe(v.boolean())),
  foreground: about("Whether it is drawn over the player.", maybe(v.boolean())),
  hidden: about("Whether it starts hidden.", maybe(v.boolean())),
  conversation: about("The label that runs when the player uses it.", maybe(v.string())),
  sprite: about(
    "A picture beside this file, rows of the palette, or one colour of it.",
    v.nullish(v.union([count, v.string(), v.array(v.string())])),
  ),
  flavorText: about("A line that is shown when the player uses it.", maybe(v.string())),
  dialog: about("What it says.", v.nullish(v.union([v.string(), v.array(v.string())]))),
};
export const objectSchema = v.looseObject({ ...TYPE_KEYS, ...FIELD_KEYS });

const label = maybe(v.string());
const handlers = Object.fromEntries(
  HANDLER_NAMES.map((name) => [name, about("The label that this event runs.", label)]),
);

/** A config in YAML or JSON, which can hold no function. */
export const objectDataSchema = v.looseObject({
  ...v.omit(objectSchema, ["render"]).entries,
  ...handlers,
  events: about("Labels by event, as at the top level.", maybe(v.looseObject(handlers))),
});

export type ObjectConfig = v.InferOutput<typeof objectSchema>;
export type LayerConfig = v.InferOutput<typeof layer>;
export type AnimationConfig = v.InferOutput<typeof animation>;
