import * as v from "valibot";
import type { Config } from "../../format/config.ts";
import {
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
  image: maybeText,
  video: maybeText,
  width: maybeAmount,
  height: maybeAmount,
  autoplay: maybeFlag,
  loop: maybeFlag,
  muted: maybeFlag,
});

export const characters = group({
  config: group({
    imagesPath: v.optional(v.string(), ""),
    playerCharacter: v.optional(v.string(), "player"),
    gameCharacter: v.optional(v.string(), "game"),
  }),
  characters: byId(group({
    name: nameOrId,
    color: ignored,
    style: maybeGroup({
      color: maybeText,
      boxCss: v.optional(properties),
      nameCss: v.optional(properties),
      textCss: v.optional(properties),
      textTags: v.optional(v.string()),
      portraitCssClass: maybeText,
    }),
    sprites: maybeById(v.union([v.string(), portrait])),
  })),
}) satisfies Yields<Config["characters"]>;

export const screens = group({
  screens: byId(group({
    background: v.optional(v.string(), "@empty"),
    video: maybeGroup({ muted: maybeFlag, loop: maybeFlag }),
    buttons: v.optional(v.array(v.string())),
    music: maybeText,
    ambient: maybeText,
  })),
}) satisfies Yields<Config["screens"]>;

export const buttons = group({
  clickableDuringScriptsByDefault: maybeFlag,
  buttons: byId(group({
    id: ignored,
    enabled: flag(true),
    position: group({
      left: v.optional(number, 0),
      top: v.optional(number, 0),
      width: maybeAmount,
      height: maybeAmount,
    }),
    anchor: maybeGroup({ x: v.optional(number, 0), y: v.optional(number, 0) }),
    background: maybeText,
    text: maybeProse,
    name: maybeProse,
    cssClass: maybeText,
    action: maybeText,
    actionType: v.optional(jumpOrRun),
    tag: maybeText,
    scriptClickable: maybeFlag,
  })),
}) satisfies Yields<Config["buttons"]>;

const frames = v.array(properties);

export const animations = group({
  keyframes: byId(frames),
  animations: byId(v.object({
    keyframes: v.union([v.string(), frames]),
    // `iterations` may be infinite.
    options: maybeById(v.union([v.string(), v.number()])),
  })),
}) satisfies Yields<Config["animations"]>;

const assets = maybeGroup({ assets: byId(v.string()) });

export const preload = group({ images: assets, audio: assets, video: assets }) satisfies Yields<Config["preload"]>;
