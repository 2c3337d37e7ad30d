/** The dialogs that are fetched together. */
// With this import the bundler keeps the core in one file, rather than splitting off what these dialogs share with it.
import "../../mod.tsx";

export { Achievements } from "./achievements.tsx";
export { Inventory } from "./inventory.tsx";
export { Quests } from "./quests.tsx";
export { Skills } from "./skills.tsx";
