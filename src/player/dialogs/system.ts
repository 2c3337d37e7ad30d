/** The dialogs that are fetched together. */
import { addStyles } from "../ui/add_styles.ts";
import settingsCss from "./settings.css" with { type: "text" };
import slotsCss from "./slots.css" with { type: "text" };
import css from "./style.css" with { type: "text" };

export { SettingsDialog } from "./settings.tsx";
export { ExportDialog, LoadDialog, NewGameDialog, SaveDialog } from "./slots.tsx";

addStyles(css + settingsCss + slotsCss);
