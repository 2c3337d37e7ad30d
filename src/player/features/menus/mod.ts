/** The features that are a dialog and nothing more. */
import type { Feature } from "../../feature.ts";

export const inventory: Feature = {
  menus: [{ id: "inventory", load: async () => (await import("./dialogs.ts")).Inventory }],
};
export const quests: Feature = { menus: [{ id: "quests", load: async () => (await import("./dialogs.ts")).Quests }] };
export const skills: Feature = { menus: [{ id: "skills", load: async () => (await import("./dialogs.ts")).Skills }] };
export const achievements: Feature = {
  menus: [{ id: "achievements", load: async () => (await import("./dialogs.ts")).Achievements }],
};
