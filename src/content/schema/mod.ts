import * as v from "valibot";
import type { Config } from "../../format/config.ts";
import { audio } from "./audio.ts";
import { common } from "./common.ts";
import { stage } from "./novel_stage.ts";
import type { Yields } from "./parts.ts";
import { achievements, items, quests } from "./progress.ts";
import { skillChecks, skills } from "./skills.ts";
import { animations, buttons, characters, preload, screens } from "./stage.ts";
import { choices, fonts, localization, macros, tooltips } from "./writing.ts";

export const configSchema = v.object({
  common,
  characters,
  screens,
  buttons,
  audio,
  items,
  quests,
  skills,
  skillChecks,
  achievements,
  choices,
  macros,
  tooltips,
  animations,
  preload,
  fonts,
  localization,
  stage,
}) satisfies Yields<Config>;

export type Section = keyof Config;

export const SECTIONS = Object.keys(configSchema.entries) as readonly Section[];

/** The keys at the top of a section. */
export function keysOf(section: Section): string[] {
  return Object.keys(configSchema.entries[section].wrapped.entries);
}
