/** The groups of commands that narrat lacks. A game's label of the same name wins over them. */
export { stageCommands } from "./stage.ts";
export { textModeCommands } from "./text_modes.ts";
export { cellCommands } from "./world/cells.ts";
export { cutsceneCommands } from "./world/cutscenes.ts";
export { worldCommands } from "./world/maps.ts";
