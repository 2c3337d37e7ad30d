import * as v from "valibot";
import { DIRECTIONS, EASINGS, type StageConfig } from "../../format/config_stage.ts";
import {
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

export const stage = maybeGroup({
  places: maybeById(v.object({ x: number, y: maybeNumber })),
  transitions: maybeById(v.object({
    kind: v.optional(v.picklist(["fade", "wipe", "shutter", "mask", "shader"])),
    direction: v.optional(v.picklist(DIRECTIONS)),
    softness: share,
    bars: v.optional(several),
    mask: maybeText,
    range: share,
    invert: maybeFlag,
    contrast: maybeAmount,
    shader: maybeText,
    bounce: maybeFlag,
    ms: maybeAmount,
    easing: v.optional(v.picklist(EASINGS)),
  })),
  distortions: maybeById(
    v.object({ strength: share, scale: v.optional(size), speed: maybeAmount, normalMap: maybeText }),
  ),
  overlays: maybeById(v.object({
    image: v.string(),
    columns: several,
    rows: v.optional(several, 1),
    // 0 stands for every cell, until `settleStage` has counted them.
    frames: v.optional(count, 0),
    fps: v.optional(size, 12),
    loop: flag(false),
    blend: v.optional(v.picklist(["normal", "screen", "multiply"]), "normal"),
  })),
  listenerBrightness: share,
}) satisfies Yields<StageConfig | undefined>;
