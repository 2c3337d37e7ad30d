/** Commands for saving, and for what all saves share. */
import type { Game } from "../../game.ts";
import { announce } from "../../language/news.ts";
import { find, own, put } from "../../values/records.ts";
import { changeSetting, getSetting, type Setting } from "../../settings.ts";
import type { Value } from "../../state.ts";
import type { CommandGroup } from "../table.ts";

export function hasAchievement(game: Game, id: string): boolean {
  return own(game.profile.achievements, id) !== undefined;
}

export function unlockAchievement(game: Game, id: string): void {
  const { achievements, notifyNewAchievements, defaultAchievementIcon } = game.config.achievements;
  const { name, description, icon = defaultAchievementIcon } = find(achievements, id, "achievement");
  if (hasAchievement(game, id)) return;
  put(game.profile.achievements, id, game.host.now());
  if (notifyNewAchievements) announce(game, "achievement", name, `achievements.${id}`, { description, icon });
}

export const readSetting = (game: Game, id: string): Setting => getSetting(game, id);

export function writeSetting(game: Game, id: string, value: Value): void {
  changeSetting(game, id, value);
  game.story.translator?.settle(game);
}

export function save({ state }: Game, name?: string): void {
  state.pause = { kind: "save", name: name?.toString(), asks: false };
}

export function savePrompt({ state }: Game, name?: string): void {
  state.pause = { kind: "save", name: name?.toString(), asks: true };
}

export function resetGlobalSave({ profile }: Game): void {
  profile.globalSaveData = {};
}

export function rollbackBarrier({ state }: Game): void {
  state.barrier = true;
}

export const profileCommands: CommandGroup = {
  title: "Saves, achievements and settings",
  module: import.meta.url,
  commands: {
    save: { run: save, params: ["name?: string"], doc: "Opens the save dialog." },
    save_prompt: { run: savePrompt, params: ["name?: string"], doc: "Asks whether the player wants to save." },
    rollback_barrier: { run: rollbackBarrier, params: [], doc: "The player cannot step back to before this line." },
    reset_global_save: { run: resetGlobalSave, params: [], doc: "Empties `globalSaveData`." },
    unlock_achievement: { run: unlockAchievement, params: ["achievement"], doc: "Unlocks it, for all saves." },
    "has_achievement?": { run: hasAchievement, params: ["achievement"], doc: "Whether it is unlocked." },
    get_setting: { run: readSetting, params: ["setting"], doc: "A setting's value." },
    set_setting: { run: writeSetting, params: ["setting", "value: any"], doc: "Sets it, converted to its type." },
  },
};
