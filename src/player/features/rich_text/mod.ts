import type { Feature } from "../../feature.ts";
import { expandTags } from "./expand.ts";
import { typing } from "./typing.ts";

export const feature: Feature = { markup: (html, { game }) => expandTags(html, game.config.common.textTags), typing };
