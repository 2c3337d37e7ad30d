import * as v from "valibot";
import type { Config } from "../../../format/config/mod.ts";
import {
  about,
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
  soundOnNewLine: about("The sound that plays as a line appears.", maybeText),
  soundPerLetter: about(
    "Sounds that play as letters appear.",
    maybeGroup({
      sound: about("The sound of the letters that have none of their own.", maybeText),
      prefix: about("What comes before the letter in the id of its sound.", maybeText),
      suffix: about("What comes after the letter in the id of its sound.", maybeText),
      volume: about("A factor of the letters' loudness.", maybeAmount),
    }),
  ),
});

export const audio = group({
  files: about(
    "Music, ambience and sounds, by the id that scripts play.",
    byId(v.object({
      src: about(
        "A file in public/, or the same sound in several formats, the best first.",
        v.union([v.string(), v.pipe(v.array(v.string()), v.minLength(1, "at least one file"))]),
      ),
      loop: about("Whether it repeats.", maybeFlag),
      volume: about("A factor of its loudness.", maybeAmount),
      rate: about("A factor of its speed.", v.optional(size)),
      html5: about("False decodes a track whole, so that it loops without a gap.", maybeFlag),
      fadeInTime: about("Seconds that this track takes to fade in.", maybeAmount),
      fadeInDelay: about("Seconds before this track starts to fade in.", maybeAmount),
      fadeOutTime: about("Seconds that this track takes to fade out.", maybeAmount),
    })),
  ),
  options: about(
    "What holds for all sounds.",
    group({
      volume: about("The master volume.", v.optional(amount, 1)),
      defaultMusic: about("The music of the title menu.", maybeText),
      musicFadeInTime: about("Seconds that a track takes to fade in.", v.optional(amount, 0.5)),
      musicFadeInDelay: about("Seconds before a track starts to fade in.", v.optional(amount, 0.5)),
      musicFadeOutTime: about("Seconds that a track takes to fade out.", v.optional(amount, 0.5)),
    }),
  ),
  audioTriggers: about("Sounds by event, such as onButtonClicked.", byId(v.string())),
  dialogAudio: about(
    "Sounds that go with dialogue.",
    maybeGroup({
      defaultAudio: about("For speakers who have none of their own.", v.optional(dialogAudio)),
      characterAudio: about("By character.", maybeById(dialogAudio)),
    }),
  ),
}) satisfies Yields<Config["audio"]>;
