/** One chunk for these dialogs: each further chunk would split the code that they share with the core. */
export { Achievements } from "./achievements.tsx";
export { Inventory } from "./inventory.tsx";
export { Quests } from "./quests.tsx";
export { Skills } from "./skills.tsx";
