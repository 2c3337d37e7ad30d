import type { Config } from "../format/config/mod.ts";
import { mapValues } from "./values/records.ts";
import type { GameState, Profile } from "./state.ts";

/** The state of a game that has not started. */
export function newState({ common, items, quests, skills, buttons }: Config): GameState {
  return {
    data: {},
    stack: [],
    lastJump: "",
    seed: 0,
    playTime: 0,
    log: [],
    logStart: 0,
    seenChoices: "",
    items: mapValues(items.items, (_, id) => ({ amount: 0, id })),
    stats: mapValues(common.hudStats, ({ startingValue }) => ({ value: startingValue })),
    quests: mapValues(quests.quests, ({ objectives }, id) => ({
      id,
      state: "hidden",
      objectives: mapValues(objectives, ({ hidden }, id) => ({
        extraData: {},
        id,
        state: hidden ? "hidden" : "unlocked",
      })),
      extraData: {},
    })),
    skills: mapValues(skills.skills, ({ startingLevel }, id) => ({ id, level: startingLevel, xp: 0 })),
    skillChecks: {},
    buttons: mapValues(buttons.buttons, ({ enabled }) => ({ state: enabled })),
    disabledTags: {},
    screens: ["default"],
    objects: [],
    objectsMade: 0,
    audio: {},
    cast: {},
    hudHidden: false,
    notificationsOff: false,
    dialogPanelMode: "auto",
    scene: "start-menu",
  };
}

export function newProfile(): Profile {
  return { globalSaveData: {}, achievements: {}, settings: {} };
}
