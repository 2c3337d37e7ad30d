import * as v from "valibot";
import type { Config } from "../../../format/config/mod.ts";
import {
  about,
  byId,
  flag,
  group,
  ignored,
  jumpOrRun,
  maybeAmount,
  maybeById,
  maybeFlag,
  maybeGroup,
  maybeProse,
  maybeText,
  nameOrId,
  number,
  properties,
  type Yields,
} from "./parts.ts";

const portrait = v.object({
  image: about("A picture.", maybeText),
  video: about("A video, in place of a picture.", maybeText),
  width: about("Its width in pixels.", maybeAmount),
  height: about("Its height in pixels.", maybeAmount),
  autoplay: about("Whether the video starts by itself.", maybeFlag),
  loop: about("Whether the video repeats.", maybeFlag),
  muted: about("Whether the video is silent.", maybeFlag),
});

export const characters = group({
  config: about(
    "What holds for all characters.",
    group({
      imagesPath: about("What is put before the file of every pose.", v.optional(v.string(), "")),
      playerCharacter: about("Who says the options that the player picks.", v.optional(v.string(), "player")),
      gameCharacter: about("Who says the narration.", v.optional(v.string(), "game")),
    }),
  ),
  characters: about(
    "The speakers, by id.",
    byId(group({
      name: about("What the character is called. By default its id.", nameOrId),
      color: about("From narrat, and without effect. Use style.color.", ignored),
      style: about(
        "The look of its lines.",
        maybeGroup({
          color: about("The CSS colour of its name.", maybeText),
          boxCss: about("CSS properties of the box around a line.", v.optional(properties)),
          nameCss: about("CSS properties of its name.", v.optional(properties)),
          textCss: about("CSS properties of its text.", v.optional(properties)),
          textTags: about("Opening text tags that hold for all its lines.", v.optional(v.string())),
          portraitCssClass: about("A class of its portrait, for the theme.", maybeText),
        }),
      ),
      sprites: about(
        "Its poses, by name: a file, none, or a portrait with options.",
        maybeById(v.union([v.string(), portrait])),
      ),
    })),
  ),
}) satisfies Yields<Config["characters"]>;

export const screens = group({
  screens: about(
    "The screens, by id.",
    byId(group({
      background: about("A picture or video, or @empty.", v.optional(v.string(), "@empty")),
      video: about(
        "How a video background plays.",
        maybeGroup({ muted: about("Whether it is silent.", maybeFlag), loop: about("Whether it repeats.", maybeFlag) }),
      ),
      buttons: about("The ids of its buttons, or the buttons themselves.", v.optional(v.array(v.string()))),
      music: about("Its music: an audio id, a file, or none.", maybeText),
      ambient: about("Its ambience: an audio id, a file, or none.", maybeText),
    })),
  ),
}) satisfies Yields<Config["screens"]>;

export const buttons = group({
  clickableDuringScriptsByDefault: about("Whether buttons answer while a script runs.", maybeFlag),
  buttons: about(
    "The buttons, by id.",
    byId(group({
      id: about("What scripts call a button that is written inside a screen.", ignored),
      enabled: about("Whether it is shown in a new game.", flag(true)),
      position: about(
        "Its place on the screen.",
        group({
          left: about("Pixels from the left.", v.optional(number, 0)),
          top: about("Pixels from the top.", v.optional(number, 0)),
          width: about("Its width in pixels.", maybeAmount),
          height: about("Its height in pixels.", maybeAmount),
        }),
      ),
      anchor: about(
        "Which point of it stands at that place.",
        maybeGroup({
          x: about("From 0, its left edge, to 1, its right.", v.optional(number, 0)),
          y: about("From 0, its top, to 1, its bottom.", v.optional(number, 0)),
        }),
      ),
      background: about("Its picture.", maybeText),
      text: about("Its text.", maybeProse),
      name: about("What a screen reader calls it.", maybeProse),
      cssClass: about("A class for the theme.", maybeText),
      action: about("The label that a click leads to.", maybeText),
      actionType: about("Whether to jump to the label, or to run it and come back.", v.optional(jumpOrRun)),
      tag: about("Its interaction tag.", maybeText),
      scriptClickable: about("Whether it answers while a script runs.", maybeFlag),
    })),
  ),
}) satisfies Yields<Config["buttons"]>;

const frames = v.array(properties);

export const animations = group({
  keyframes: about("Lists of keyframes that animations share, by name.", byId(frames)),
  animations: about(
    "What the command animate plays, by name.",
    byId(v.object({
      keyframes: about(
        "A list of CSS properties for each step, or the name of such a list.",
        v.union([v.string(), frames]),
      ),
      // `iterations` may be infinite.
      options: about(
        "The timing of a web animation, such as duration and iterations.",
        maybeById(v.union([v.string(), v.number()])),
      ),
    })),
  ),
}) satisfies Yields<Config["animations"]>;

const assets = maybeGroup({ assets: about("Files in public/, by the name that scripts use.", byId(v.string())) });

export const preload = group({
  images: about("Pictures.", assets),
  audio: about("Sounds.", assets),
  video: about("Videos.", assets),
}) satisfies Yields<Config["preload"]>;
