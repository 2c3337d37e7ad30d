/**
 * The entry of the player's one lazy chunk: the dialogs, and the code that reads saves. The rest of the player imports
 * only types from here, and reaches the code through the session.
 */
export { DIALOGS } from "./dialogs/mod.ts";
export { hasSaveNotice, SaveNotices } from "./dialogs/save_notices.tsx";
export { quickSave } from "./saves/actions.ts";
export { adoptNarratSaves } from "./saves/from_narrat.ts";
export { continueAfterReload, quickLoad, resume } from "./saves/loading.ts";
export { listSlots, mergeProfile } from "./saves/reading.ts";
export { tend } from "./saves/upkeep/mod.ts";
