import type { Config } from "../../../format/config/mod.ts";
import { type FeatureDeclaration, hasAny } from "../../declaration.ts";

/** A game has a tab if its config has any entries for it. */
function tab(exported: string, entries: (config: Config) => object): FeatureDeclaration {
  const module = new URL("./mod.ts", import.meta.url);
  return { module, exported, styles: ["style.css"], when: ({ config }) => hasAny(entries(config)) };
}

export const inventory = tab("inventory", ({ items }) => items.items);
export const quests = tab("quests", ({ quests }) => quests.quests);
export const skills = tab("skills", ({ skills }) => skills.skills);
/** It is the last tab. */
export const achievements = { ...tab("achievements", ({ achievements }) => achievements.achievements), order: 1 };

export const narratMenu: FeatureDeclaration = {
  module: new URL("./narrat/mod.tsx", import.meta.url),
  styles: ["style.css"],
  when: (game) => game.config.narrat && [inventory, quests, skills, achievements].some(({ when }) => when!(game)),
  // It restyles the tabs, inside the frame that narrat's page gives them.
  order: 3,
};
