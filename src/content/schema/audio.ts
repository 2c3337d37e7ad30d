import * as v from "valibot";
import type { Config } from "../../format/config.ts";
import {
  amount,
  byId,
  group,
  maybeAmount,
  maybeById,
  maybeFlag,
  maybeGroup,
  maybeText,
  size,
  type Yields,
} from "./parts.ts";

const dialogAudio = v.object({
  soundOnNewLine: maybeText,
  soundPerLetter: maybeGroup({ sound: maybeText, prefix: maybeText, suffix: maybeText, volume: maybeAmount }),
});

export const audio = group({
  files: byId(v.object({
    src: v.union([v.string(), v.pipe(v.array(v.string()), v.minLength(1, "at least one file"))]),
    loop: maybeFlag,
    volume: maybeAmount,
    rate: v.optional(size),
    html5: maybeFlag,
    fadeInTime: maybeAmount,
    fadeInDelay: maybeAmount,
    fadeOutTime: maybeAmount,
  })),
  options: group({
    volume: v.optional(amount, 1),
    defaultMusic: maybeText,
    musicFadeInTime: v.optional(amount, 0.5),
    musicFadeInDelay: v.optional(amount, 0.5),
    musicFadeOutTime: v.optional(amount, 0.5),
  }),
  audioTriggers: byId(v.string()),
  dialogAudio: maybeGroup({ defaultAudio: v.optional(dialogAudio), characterAudio: maybeById(dialogAudio) }),
}) satisfies Yields<Config["audio"]>;
