import type { Game } from "../../game.ts";
import { find } from "../../values/records.ts";
import { expectNumber } from "../../values/expect.ts";
import type { CommandGroup } from "../table.ts";

export function getStat(game: Game, id: string): number {
  return find(game.state.stats, id, "stat").value;
}

export function setStat(game: Game, id: string, value: number): void {
  const { minValue = 0, maxValue = Infinity } = find(game.config.common.hudStats, id, "stat");
  game.state.stats[id].value = Math.min(Math.max(expectNumber(value), minValue), maxValue);
}

export function addStat(game: Game, id: string, amount: number): void {
  setStat(game, id, getStat(game, id) + expectNumber(amount));
}

export function showHud({ state }: Game): void {
  state.hudHidden = false;
}

export function hideHud({ state }: Game): void {
  state.hudHidden = true;
}

export const statCommands: CommandGroup = {
  title: "Stats",
  module: import.meta.url,
  commands: {
    set_stat: { run: setStat, params: ["stat", "value: number"], doc: "Sets a stat, within its limits." },
    add_stat: { run: addStat, params: ["stat", "amount: number"], doc: "Adds to a stat, within its limits." },
    get_stat_value: { run: getStat, params: ["stat"], doc: "The stat's value." },
    show_hud: { run: showHud, params: [], doc: "Shows the stats." },
    hide_hud: { run: hideHud, params: [], doc: "Hides the stats." },
  },
};
