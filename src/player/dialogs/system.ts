/** One chunk for these dialogs: each further chunk would split the code that they share with the core. */
export { SettingsDialog } from "./settings.tsx";
export { LoadDialog, SaveDialog } from "./slots.tsx";
