import type { Game } from "../../game.ts";
import { announce } from "../../language/news.ts";
import { find } from "../../values/records.ts";
import { expectNumber } from "../../values/expect.ts";
import type { CommandGroup } from "../table.ts";

export const getLevel = (game: Game, id: string): number => find(game.state.skills, id, "skill").level;
export const getXp = (game: Game, id: string): number => find(game.state.skills, id, "skill").xp;

export function setLevel(game: Game, id: string, level: number): void {
  const { skills, skillOptions } = game.config.skills;
  const { name } = find(skills, id, "skill");
  game.state.skills[id].level = Math.round(expectNumber(level));
  if (skillOptions.notifyLevelUp) announce(game, "level", name, `skills.${id}`, { number: getLevel(game, id) });
}

export function addLevel(game: Game, id: string, levels: number): void {
  setLevel(game, id, getLevel(game, id) + Math.round(expectNumber(levels)));
}

export function addXp(game: Game, id: string, xp: number): void {
  const skill = find(game.state.skills, id, "skill");
  skill.xp += expectNumber(xp);
  if (skill.xp < game.config.skills.skillOptions.xpPerLevel) return;
  skill.xp = 0;
  addLevel(game, id, 1);
}

export const skillCommands: CommandGroup = {
  title: "Skills",
  module: import.meta.url,
  commands: {
    get_level: { run: getLevel, params: ["skill"], doc: "The skill's level." },
    set_level: { run: setLevel, params: ["skill", "level: number"], doc: "Sets the level." },
    add_level: { run: addLevel, params: ["skill", "levels: number"], doc: "Adds to the level." },
    get_xp: { run: getXp, params: ["skill"], doc: "The experience towards the next level." },
    add_xp: {
      run: addXp,
      params: ["skill", "xp: number"],
      doc: "Adds experience. At `xpPerLevel` the level rises by one, and experience starts from 0.",
    },
  },
};
