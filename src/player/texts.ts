import type { Config } from "../format/config.ts";

/** The interface's own texts. A part that is fetched late has its own beside it. */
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
  returnHere: "Return to this line",
  back: "Back",
  auto: "Auto",
  skip: "Skip",
  history: "History",
  answer: "Your answer",
  submit: "Submit",
  theEnd: "The end",
  success: "Success",
  failure: "Failure",
  close: "Close",
  busy: "One moment…",
  emptySlot: "Empty slot",
  saveHere: "Save here",
  overwrite: "Replace this save",
  loadThis: "Load this save",
  notNow: "Not now",
  saved: "Game saved",
  notSaved: "This browser refuses to save. You can play on, but your progress will not be kept.",
  unreadable: "A save could not be read. It has been kept.",
  notLoaded: "That could not be loaded. Check your connection.",
  fault: "The story cannot go on",
  saveKept: "Your last save is untouched.",
  skipLine: "Skip this line",
  retry: "Try again",
};

export type TextId = keyof typeof TEXTS;

/** The name of a button, which the game may have changed. */
export function buttonText({ common }: Config, id: TextId): string {
  return common.menuButtons?.[id]?.text ?? TEXTS[id];
}
