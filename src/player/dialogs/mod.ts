/** The dialogs that every game has. No first line needs them, so they are fetched when opened. */
import type { DialogLoader } from "../feature.ts";

export const settingsDialog: DialogLoader = async () => (await import("./system.ts")).SettingsDialog;
export const saveDialog: DialogLoader = async () => (await import("./system.ts")).SaveDialog;
export const loadDialog: DialogLoader = async () => (await import("./system.ts")).LoadDialog;
export const exportDialog: DialogLoader = async () => (await import("./system.ts")).ExportDialog;
export const newGameDialog: DialogLoader = async () => (await import("./system.ts")).NewGameDialog;
