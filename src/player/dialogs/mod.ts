/** The dialogs that every game has. They are in the lazy chunk, and bring their style with them. */
import { addStyles } from "../ui/add_styles.ts";
import narratCss from "./narrat/style.css" with { type: "text" };
import { RestartDialog } from "./restart.tsx";
import settingsCss from "./settings.css" with { type: "text" };
import { SettingsDialog } from "./settings.tsx";
import slotsCss from "./slots.css" with { type: "text" };
import { ExportDialog, LoadDialog, NewGameDialog, SaveDialog } from "./slots.tsx";
import sharedCss from "./style.css" with { type: "text" };

addStyles(sharedCss + settingsCss + slotsCss + narratCss);

export const DIALOGS = {
  settings: SettingsDialog,
  save: SaveDialog,
  load: LoadDialog,
  export: ExportDialog,
  "new-game": NewGameDialog,
  restart: RestartDialog,
};
