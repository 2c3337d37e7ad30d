/** All input that the first line can do without: menu hotkeys, moving the focus, gamepads, prompts and reading aids. */
import { startReadingAids } from "../reading/mod.ts";
import type { Session } from "../session.ts";
import { addStyles } from "../ui/add_styles.ts";
import { type Action, KEYS, perform } from "./actions.ts";
import { keepFocus } from "./focus.ts";
import { keepKeysInFrame } from "./frame.ts";
import { watchGamepads } from "./gamepad.ts";
import { isHotkey, keyOf } from "./hotkeys.ts";
import { Prompts } from "./prompts.ts";
import css from "./style.css" with { type: "text" };

/** `missed` holds the events that came while this code was on its way. */
export function startInput(session: Session, missed: unknown[]): void {
  addStyles(css);
  const prompts = new Prompts(session);
  addEventListener("keydown", (event) => event.isTrusted && isHotkey(event) && prompts.use("keyboard"), true);
  // Not at the press: the legend gives its room back, which would move the target from under the finger.
  addEventListener("click", ({ detail }) => detail > 0 && prompts.use("pointer"), true);
  // While bubbling, so that the story and the map have had their turn.
  addEventListener("keydown", (event) => onKey(event, session));
  keepKeysInFrame();
  const hold = startReadingAids(session, missed);
  watchGamepads(session, () => prompts.use("gamepad"), (isHeld) => hold.set(isHeld));
  for (const event of missed) {
    if (!(event instanceof KeyboardEvent) || event.type === "keyup") continue;
    if (isHotkey(event)) prompts.use("keyboard");
    onKey(event, session);
  }
  keepFocus(session, () => prompts.device !== "pointer");
}

function onKey(event: KeyboardEvent, session: Session): void {
  if (event.defaultPrevented) return;
  const { config, running } = session.game;
  const key = event.key?.toLowerCase();
  // Escape would close a dialog whatever the game has bound.
  if (key === "escape" && keyOf(config, KEYS, "cancel") !== key) event.preventDefault();
  const action = (Object.keys(KEYS) as Action[]).find((action) => keyOf(config, KEYS, action) === key);
  if (!action || !isHotkey(event)) return;
  const target = event.target as Element;
  const isArrow = key.startsWith("arrow");
  const scrollsLog = isArrow && running && !target.closest?.("button, dialog");
  const isNative = key === " " || key === "enter" ? action === "continue" : isArrow && target.matches?.("[type=range]");
  const closesItself = key === "escape" && action === "cancel" && target.closest?.("dialog");
  if (scrollsLog || isNative || closesItself) return;
  event.preventDefault();
  if (!event.repeat || isArrow) perform(action, session);
}
