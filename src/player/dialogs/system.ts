/** The dialogs that are fetched together. */
import { addStyles } from "../ui/add_styles.ts";
import css from "./style.css" with { type: "text" };

export { SettingsDialog } from "./settings.tsx";
export { LoadDialog, SaveDialog } from "./slots.tsx";

addStyles(css);
