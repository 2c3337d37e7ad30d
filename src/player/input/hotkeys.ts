import type { Config } from "../../format/config/mod.ts";

/** The default key of each action that a gamepad has too. */
export const KEYS = {
  continue: " ",
  autoPlay: "a",
  skip: "s",
  up: "ArrowUp",
  down: "ArrowDown",
  left: "ArrowLeft",
  right: "ArrowRight",
  cancel: "Escape",
  menu: "m",
  system: "n",
  viewportSelect: "v",
  toggleHistory: "t",
  previousTab: "p",
  nextTab: "o",
  subPreviousTab: "i",
  subNextTab: "u",
  rollback: "PageUp",
  quickSave: "F6",
  quickLoad: "F9",
  // Last, so that an action to which a game has given this key wins.
  rollForward: "PageDown",
};

export type Action = keyof typeof KEYS;

const ALL_KEYS = { ...KEYS, selfVoicing: "r", hideInterface: "h" };

/** An action's key in lower case, or undefined if the game has switched it off. */
export function keyOf(config: Config, action: keyof typeof ALL_KEYS): string | undefined {
  const key = config.common.hotkeys?.[action] ?? ALL_KEYS[action];
  return key ? key.toLowerCase().replace(/^space$/, " ") : undefined;
}

/** Keys with modifiers belong to the browser, and keys in a field to the field. */
export function isHotkey({ ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  const fields = "input:not([type=range], [type=checkbox]), select, textarea, [contenteditable]";
  return !(ctrlKey || metaKey || altKey || (target as Element).closest?.(fields));
}
