import * as v from "valibot";
import type { Config } from "../../../format/config/mod.ts";
import { audio } from "./audio.ts";
import { checks } from "./checks.ts";
import { common } from "./common.ts";
import { stage } from "./stage.ts";
import { about, type Yields } from "./parts.ts";
import { achievements, items, quests } from "./progress.ts";
import { publish } from "./publish.ts";
import { skillChecks, skills } from "./skills.ts";
import { animations, buttons, characters, preload, screens } from "./screens.ts";
import { choices, fonts, localization, macros, tooltips } from "./writing.ts";

export const configSchema = v.object({
  common: about("The title, the layout, saves, settings and the HUD.", common),
  characters: about("Who speaks, with their poses.", characters),
  screens: about("Backgrounds with buttons.", screens),
  buttons: about("What can be clicked on a screen.", buttons),
  audio: about("Music, ambience and sounds.", audio),
  items: about("What the inventory can hold.", items),
  quests: about("Quests and their objectives.", quests),
  skills: about("Skills and their levels.", skills),
  skillChecks: about("How dice are rolled against skills.", skillChecks),
  achievements: about("What is unlocked once, across all saves.", achievements),
  choices: about("The look of a choice's options.", choices),
  macros: about("Commands that run a label.", macros),
  tooltips: about("Explanations of marked words.", tooltips),
  animations: about("Animations of elements.", animations),
  preload: about("Files by a short name.", preload),
  fonts: about("The game's fonts.", fonts),
  localization: about("The game's languages.", localization),
  stage: about("Places, transitions, distortions and overlays of the visual-novel stage.", stage),
  publish: about("What the published site holds.", publish),
  checks: about("What the build reports. Skill checks are in skillChecks.yaml.", checks),
}) satisfies Yields<Config>;

export type Section = keyof typeof configSchema.entries;

export const SECTIONS = Object.keys(configSchema.entries) as readonly Section[];

/** The keys at the top of a section. */
export function keysOf(section: Section): string[] {
  return Object.keys(configSchema.entries[section].wrapped.entries);
}
