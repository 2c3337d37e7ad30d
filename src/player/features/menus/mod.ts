/** The features that are a tab of the game's menu and nothing more. */
import { canUseItem } from "../../../engine/interactions.ts";
import type { Feature } from "../../feature.ts";
import { GameMenu } from "./game_menu.tsx";

export const inventory: Feature = {
  menus: [{ id: "inventory", Dialog: GameMenu }],
  leadsOn: (game) => Object.keys(game.config.items.items).some((id) => canUseItem(game, id)),
};
export const quests: Feature = { menus: [{ id: "quests", Dialog: GameMenu }] };
export const skills: Feature = { menus: [{ id: "skills", Dialog: GameMenu }] };
export const achievements: Feature = { menus: [{ id: "achievements", Dialog: GameMenu }] };
