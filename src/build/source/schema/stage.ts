import * as v from "valibot";
import type { TransitionKind, TransitionOption } from "../../../engine/stage/transitions/kind.ts";
import * as kinds from "../../../engine/stage/transitions/mod.ts";
import { DIRECTIONS, EASINGS, type StageConfig } from "../../../format/config/stage.ts";
import {
  about,
  amount,
  count,
  flag,
  maybeAmount,
  maybeById,
  maybeFlag,
  maybeGroup,
  maybeNumber,
  maybeText,
  number,
  size,
  type Yields,
} from "./parts.ts";

const share = v.optional(v.pipe(amount, v.maxValue(1, "from 0 to 1")));
const several = v.pipe(count, v.minValue(1, "1 or more"));

const OPTION_TYPES: Record<TransitionOption["type"], v.GenericSchema> = {
  share,
  amount: maybeAmount,
  count: v.optional(several),
  flag: maybeFlag,
  text: maybeText,
  direction: v.optional(v.picklist(DIRECTIONS)),
};

/** The keys of every kind of transition. Their types are the business of the kinds. */
const transitionOptions: Record<never, v.GenericSchema> = Object.fromEntries(
  Object.values<TransitionKind>(kinds).flatMap(({ options }) => Object.entries(options))
    .map(([key, option]) => [key, about(option.about, OPTION_TYPES[option.type])]),
);

export const stage = maybeGroup({
  places: about(
    "Places for characters, by name.",
    maybeById(
      v.object({
        x: about("Percent of the stage's width, from the left.", number),
        y: about("Percent of the stage's height, from the top. By default 100.", maybeNumber),
      }),
    ),
  ),
  transitions: about(
    "The game's own transitions, by name.",
    maybeById(v.object({
      kind: about("By default it follows from the other keys.", v.optional(v.picklist(Object.keys(kinds)))),
      ...transitionOptions,
      ms: about("Milliseconds that it takes, unless the command says.", maybeAmount),
      easing: about("How its speed changes on the way.", v.optional(v.picklist(EASINGS))),
    })),
  ),
  distortions: about(
    "The game's own distortions of the background, by name.",
    maybeById(
      v.object({
        strength: about("The greatest shift, as a share of the stage.", share),
        scale: about("Waves, or repeats of the normal map, across the stage.", v.optional(size)),
        speed: about("Cycles a second.", maybeAmount),
        normalMap: about("A picture whose red and green give the shift, in place of waves.", maybeText),
      }),
    ),
  ),
  overlays: about(
    "Sprite sheets that play over the whole stage, by name.",
    maybeById(v.object({
      image: about("The sheet.", v.string()),
      columns: about("Its cells across.", several),
      rows: about("Its cells down.", v.optional(several, 1)),
      // 0 stands for every cell, until `settleStage` has counted them.
      frames: about("How many cells are used. 0 is all of them.", v.optional(count, 0)),
      fps: about("Cells a second.", v.optional(size, 12)),
      loop: about("Whether it repeats until it is stopped.", flag(false)),
      blend: about(
        "How it mixes with what lies below.",
        v.optional(v.picklist(["normal", "screen", "multiply"]), "normal"),
      ),
    })),
  ),
  listenerBrightness: about("The brightness of those who listen while another speaks. 1 is no emphasis.", share),
}) satisfies Yields<StageConfig | undefined>;
