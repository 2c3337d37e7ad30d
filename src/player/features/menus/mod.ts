/** The features that are a tab of the game's menu and nothing more. */
import { canUseItem } from "../../../engine/interactions.ts";
import type { DialogLoader, Feature } from "../../feature.ts";

const load: DialogLoader = async () => (await import("./game_menu.tsx")).GameMenu;

export const inventory: Feature = {
  menus: [{ id: "inventory", load }],
  leadsOn: (game) => Object.keys(game.config.items.items).some((id) => canUseItem(game, id)),
};
export const quests: Feature = { menus: [{ id: "quests", load }] };
export const skills: Feature = { menus: [{ id: "skills", load }] };
export const achievements: Feature = { menus: [{ id: "achievements", load }] };
