/** The dialogs that are fetched together. */
// With this import the bundler keeps the core in one file, rather than splitting off what these dialogs share with it.
import "../mod.tsx";
import { addStyles } from "../ui/add_styles.ts";
import css from "./style.css" with { type: "text" };

export { SettingsDialog } from "./settings.tsx";
export { LoadDialog, SaveDialog } from "./slots.tsx";

addStyles(css);
