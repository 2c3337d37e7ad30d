import type { Config } from "../format/config/mod.ts";

/** The interface's own texts. A part with many texts has its own beside it. */
export const TEXTS = {
  "new-game": "New game",
  "continue": "Continue",
  "save-game": "Save",
  "load-game": "Load",
  "settings": "Settings",
  "main-menu": "Main menu",
  "inventory": "Inventory",
  "quests": "Quests",
  "skills": "Skills",
  "achievements": "Achievements",
  menu: "Menu",
  dialogue: "Dialogue",
  next: "Next",
  back: "Back",
  forward: "Forward",
  auto: "Auto",
  skip: "Skip",
  history: "History",
  theEnd: "The end",
  close: "Close",
  busy: "One moment…",
  export: "Export",
  import: "Import",
  notSaved: "Not saved: this browser's storage is full or blocked. You can play on. Export your progress to keep it.",
  otherTab: "Another tab has saved this game. This tab now has an autosave of its own.",
  unreadable: "A save could not be read. It has been kept.",
  notLoaded: "That could not be loaded. Check your connection.",
  loadFailed: "Loading failed",
  placeGone: "Your place is gone",
  fault: "The story cannot go on",
  saveKept: "Your last save is untouched.",
  skipLine: "Skip this line",
  retry: "Try again",
  retrying: "Trying again…",
  reload: "Reload",
};

export type TextId = keyof typeof TEXTS;

/** The name of a button, which the game may have changed. */
export function buttonText({ common }: Config, id: TextId): string {
  return common.menuButtons?.[id]?.text ?? TEXTS[id];
}
