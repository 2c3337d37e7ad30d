import * as v from "valibot";
import type { DialogPanel, Layout } from "../../format/config_common.ts";
import {
  amount,
  count,
  flag,
  group,
  ignored,
  maybeAmount,
  maybeFlag,
  maybeGroup,
  maybeNumber,
  number,
  size,
  textOrNumber,
  type Yields,
} from "./parts.ts";

const offset = maybeGroup({ right: maybeNumber, bottom: maybeNumber });

export const layout = group({
  backgrounds: group({ width: v.optional(size, 880), height: v.optional(size, 720) }),
  dialogBottomPadding: v.optional(textOrNumber, 70),
  verticalLayoutThreshold: v.optional(amount, 600),
  minTextWidth: maybeAmount,
  defaultFontSize: v.optional(size, 16),
  portraits: group({
    width: v.optional(amount, 100),
    height: v.optional(amount, 100),
    offset: maybeGroup({ landscape: offset, portrait: offset }),
  }),
  mobileDialogHeightPercentage: ignored,
}) satisfies Yields<Layout>;

export const dialogPanel = group({
  mode: v.optional(v.string()),
  overlayMode: flag(true),
  rightOffset: v.optional(number, 100),
  bottomOffset: v.optional(number, 50),
  width: v.optional(amount, 475),
  height: v.optional(amount, 680),
  animateText: flag(true),
  textSpeed: v.optional(amount, 20),
  timeBetweenLines: v.optional(amount, 100),
  historyLength: v.optional(count, 200),
  showChoiceOutcomes: flag(true),
  allowHistoryToggling: flag(true),
  hideDuringTransition: maybeFlag,
  showAfterScriptEnd: maybeFlag,
  showOldChoices: maybeFlag,
  lockSeenChoices: maybeFlag,
  allowSpacebarInChoices: maybeFlag,
}) satisfies Yields<DialogPanel>;
