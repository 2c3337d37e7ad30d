import type { Config } from "../../format/config/mod.ts";

/** The default key of each action. */
export type Hotkeys<Action extends string> = Readonly<Record<Action, string>>;

/** The actions that the story's first line needs. The others are in `actions.ts`. */
export const STORY_KEYS = { continue: " ", autoPlay: "a", skip: "s", up: "ArrowUp", down: "ArrowDown" };

/** An action's key in lower case, or undefined if the game has switched it off. */
export function keyOf<Action extends string>(
  config: Config,
  keys: Hotkeys<Action>,
  action: Action,
): string | undefined {
  const key = config.common.hotkeys?.[action] ?? keys[action];
  return key ? key.toLowerCase().replace(/^space$/, " ") : undefined;
}

/** Keys with modifiers belong to the browser, and keys in a field to the field. */
export function isHotkey({ ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  const fields = "input:not([type=range], [type=checkbox]), select, textarea, [contenteditable]";
  return !(ctrlKey || metaKey || altKey || (target as Element).closest?.(fields));
}
