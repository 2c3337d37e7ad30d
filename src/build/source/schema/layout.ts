import * as v from "valibot";
import type { DialogPanel, Layout } from "../../../format/config/common.ts";
import {
  about,
  amount,
  count,
  flag,
  group,
  ignored,
  maybeAmount,
  maybeFlag,
  maybeGroup,
  maybeNumber,
  NO_EFFECT,
  number,
  size,
  textOrNumber,
  type Yields,
} from "./parts.ts";

const offset = maybeGroup({
  right: about("Pixels from the right.", maybeNumber),
  bottom: about("Pixels from the bottom.", maybeNumber),
});

export const layout = group({
  backgrounds: about(
    "The size that screens are drawn for. Buttons and sprites are placed in it.",
    group({
      width: about("Its width in pixels.", v.optional(size, 880)),
      height: about("Its height in pixels.", v.optional(size, 720)),
    }),
  ),
  dialogBottomPadding: about("The room below the last line: pixels, or a CSS length.", v.optional(textOrNumber, 70)),
  verticalLayoutThreshold: about(
    "In a window narrower than so many pixels, the text stands below the screen.",
    v.optional(amount, 600),
  ),
  minTextWidth: about(NO_EFFECT, maybeAmount),
  defaultFontSize: about("The size of text in pixels, until the player changes it.", v.optional(size, 16)),
  portraits: about(
    "The speakers' pictures.",
    group({
      width: about("Their width in pixels.", v.optional(amount, 100)),
      height: about("Their height in pixels.", v.optional(amount, 100)),
      offset: about(
        "Moves them from their usual place.",
        maybeGroup({ landscape: about("In a wide window.", offset), portrait: about("In a narrow window.", offset) }),
      ),
    }),
  ),
  mobileDialogHeightPercentage: about(NO_EFFECT, ignored),
}) satisfies Yields<Layout>;

export const dialogPanel = group({
  mode: about(
    "The first text mode: by default `adv` with pictures on the stage, else `panel`.",
    v.optional(v.string()),
  ),
  overlayMode: about("Whether the panel lies over the screen, rather than beside it.", flag(true)),
  rightOffset: about(
    "Pixels between the panel and the right edge, when it lies over the screen.",
    v.optional(number, 100),
  ),
  bottomOffset: about(
    "Pixels between the panel and the bottom edge, when it lies over the screen.",
    v.optional(number, 50),
  ),
  width: about("The panel's width in pixels.", v.optional(amount, 475)),
  height: about("The panel's height in pixels.", v.optional(amount, 680)),
  animateText: about("Whether text appears letter by letter.", flag(true)),
  textSpeed: about("Milliseconds a letter.", v.optional(amount, 20)),
  timeBetweenLines: about("Milliseconds added between lines that advance by themselves.", v.optional(amount, 100)),
  historyLength: about("How many past lines are kept.", v.optional(count, 200)),
  showChoiceOutcomes: about("Whether a chosen option is repeated in the dialogue.", flag(true)),
  allowHistoryToggling: about("Whether the player may hide past lines.", flag(true)),
  hideDuringTransition: about("Whether the panel is hidden while screens change.", maybeFlag),
  showAfterScriptEnd: about("Whether the panel stays once no script runs.", maybeFlag),
  showOldChoices: about("Whether the options of answered choices stay in view.", maybeFlag),
  lockSeenChoices: about("Whether an option can be chosen only once.", maybeFlag),
  allowSpacebarInChoices: about("Whether Space picks the first option.", maybeFlag),
}) satisfies Yields<DialogPanel>;
