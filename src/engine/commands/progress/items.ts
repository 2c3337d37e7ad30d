import type { Game } from "../../game.ts";
import { announce } from "../../language/news.ts";
import { find, own, put } from "../../values/records.ts";
import { expectNumber } from "../../values/expect.ts";
import type { CommandGroup } from "../table.ts";

export function addItem(game: Game, id: string, amount: number): void {
  const { name } = find(game.config.items.items, id, "item");
  game.state.items[id].amount += expectNumber(amount);
  if (amount === 0) return;
  const number = Math.abs(amount);
  announce(game, `${amount > 0 ? "received" : "lost"}${number === 1 ? "" : "Many"}`, name, `items.${id}`, { number });
}

export function removeItem(game: Game, id: string, amount: number): void {
  const item = find(game.state.items, id, "item");
  addItem(game, id, -Math.min(expectNumber(amount), Math.max(0, item.amount)));
  item.amount = Math.max(0, item.amount);
}

export function itemAmount(game: Game, id: string): number {
  return own(game.state.items, id)?.amount ?? 0;
}

export function hasItem(game: Game, id: string, amount?: number): boolean {
  return itemAmount(game, id) >= (amount || 1);
}

export function enableInteraction(game: Game, tag = "default"): void {
  delete game.state.disabledTags[tag];
}

export function disableInteraction(game: Game, tag = "default"): void {
  put(game.state.disabledTags, tag, true);
}

export const itemCommands: CommandGroup = {
  title: "Items",
  module: import.meta.url,
  commands: {
    add_item: { run: addItem, params: ["item", "amount: number"], doc: "Adds to an item. The amount may be negative." },
    remove_item: { run: removeItem, params: ["item", "amount: number"], doc: "Takes from an item, down to 0." },
    "has_item?": {
      run: hasItem,
      params: ["item", "amount?: number"],
      doc: "Whether the player has that many, or one.",
    },
    "item_amount?": { run: itemAmount, params: ["item"], doc: "How many of the item the player has." },
    enable_interaction: {
      run: enableInteraction,
      params: ["tag?: string"],
      doc: "Switches on the items and buttons with the tag.",
    },
    disable_interaction: {
      run: disableInteraction,
      params: ["tag?: string"],
      doc: "Switches off the items and buttons with the tag.",
    },
  },
};
