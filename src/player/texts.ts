import type { Config } from "../format/config.ts";

/** Every text of the interface itself. */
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
  auto: "Auto",
  skip: "Skip",
  history: "History",
  answer: "Your answer",
  submit: "Submit",
  theEnd: "The end",
  success: "Success",
  failure: "Failure",
  close: "Close",
  use: "Use",
  level: "Level",
  experience: "XP",
  completed: "Completed",
  failed: "Failed",
  locked: "Locked",
  secret: "Secret",
  nothing: "Nothing here yet.",
  textSpeed: "Text speed",
  animateText: "Type text out",
  fontSize: "Text size",
  fontChoice: "Font",
  language: "Language",
  masterVolume: "Volume",
  musicVolume: "Music",
  ambientVolume: "Ambience",
  soundVolume: "Sounds",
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
