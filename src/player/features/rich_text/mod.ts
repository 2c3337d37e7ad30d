import type { Feature } from "../../feature.ts";
import { expandTags } from "./expand.ts";
import { typing } from "./typing.ts";

export const feature: Feature = {
  start(session) {
    session.typing = typing;
  },
  markup: (html, { game }) => expandTags(html, game.config.common.textTags),
};
