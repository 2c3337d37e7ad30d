/** Menu hotkeys, moving the focus, gamepads and their prompts. The story and the map listen for their own keys. */
import type { Session } from "../session.ts";
import { BUTTONS, perform } from "./actions.ts";
import { keepFocus } from "./focus.ts";
import { keepKeysInFrame } from "./frame.ts";
import { watchGamepads } from "./gamepad.ts";
import { type Action, isHotkey, keyOf, KEYS } from "./hotkeys.ts";
import { Prompts } from "./prompts.ts";

/** `onHold` hears when the gamepad's button that skips goes down and up. */
export function startInput(session: Session, onHold: (isHeld: boolean) => void): void {
  const prompts = new Prompts(session);
  addEventListener("keydown", (event) => event.isTrusted && isHotkey(event) && prompts.use("keyboard"), true);
  // Not at the press: the legend gives its room back, which would move the target from under the finger.
  addEventListener("click", ({ detail }) => detail > 0 && prompts.use("pointer"), true);
  // While bubbling, so that the story and the map have had their turn.
  addEventListener("keydown", (event) => onKey(event, session));
  keepKeysInFrame();
  watchGamepads(session, () => prompts.use("gamepad"), onHold);
  keepFocus(session, () => prompts.device !== "pointer");
}

function onKey(event: KeyboardEvent, session: Session): void {
  if (event.defaultPrevented) return;
  const { config, running } = session.game;
  const key = event.key?.toLowerCase();
  // Escape would close a dialog whatever the game has bound.
  if (key === "escape" && keyOf(config, "cancel") !== key) event.preventDefault();
  const action = (Object.keys(KEYS) as Action[]).find((action) => keyOf(config, action) === key);
  if (!action || !isHotkey(event)) return;
  const target = event.target as Element;
  const isArrow = key.startsWith("arrow");
  const scrollsLog = isArrow && running && !target.closest?.("button, dialog");
  const isNative = key === " " || key === "enter" ? action === "continue" : isArrow && target.matches?.("[type=range]");
  const closesItself = key === "escape" && action === "cancel" && target.closest?.("dialog");
  // Page Up and Page Down still scroll a dialog, and Page Down the page while there is no way forward.
  const scrollsPage = action === "rollForward"
    ? session.dialog || !document.querySelector(`${BUTTONS.rollForward}:enabled`)
    : action === "rollback" && session.dialog;
  if (scrollsLog || scrollsPage || isNative || closesItself) return;
  event.preventDefault();
  if (!event.repeat || isArrow) perform(action, session);
}
