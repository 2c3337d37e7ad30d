/** Gamepads with the standard mapping. */
import type { Session } from "../session.ts";
import { perform, press } from "./actions.ts";
import { adjust } from "./adjust.ts";
import { controlsIn, focusedControl, moveFocus, openDialog } from "./focus.ts";
import type { Action } from "./hotkeys.ts";
import { closeLetters, openLetters } from "./letter_grid.ts";

/** In the order of the standard mapping. */
const BUTTONS = [
  "A",
  "B",
  "X",
  "Y",
  "LB",
  "RB",
  "LT",
  "RT",
  "Select",
  "Start",
  "LS",
  "RS",
  "↑",
  "↓",
  "←",
  "→",
] as const;
type PadButton = typeof BUTTONS[number];

/** Where two actions share a button, one works in dialogs and the other outside them. */
export const PAD: Readonly<Record<Action, PadButton>> = {
  continue: "A",
  cancel: "B",
  viewportSelect: "X",
  toggleHistory: "Y",
  previousTab: "LB",
  nextTab: "RB",
  subPreviousTab: "LT",
  subNextTab: "RT",
  autoPlay: "LT",
  skip: "RT",
  rollback: "LB",
  rollForward: "RB",
  quickSave: "LS",
  quickLoad: "RS",
  menu: "Select",
  system: "Start",
  up: "↑",
  down: "↓",
  left: "←",
  right: "→",
};
const WALK_KEYS: Partial<Record<PadButton, string>> = {
  "↑": "ArrowUp",
  "↓": "ArrowDown",
  "←": "ArrowLeft",
  "→": "ArrowRight",
};
const DEAD_ZONE = 0.5;
const FIRST_REPEAT_MS = 400;
const REPEAT_MS = 120;
const SCROLL_A_FRAME = 14;

/** Polls for as long as a pad is connected. `onHold` hears when the button that skips goes down and up. */
export function watchGamepads(session: Session, onUse: () => void, onHold: (isHeld: boolean) => void): void {
  /** When each held button fires again. */
  const held = new Map<PadButton, number>();
  let frame = 0;
  const poll = (now: number): void => {
    const pads = connectedPads();
    const pressed = new Set(pads.flatMap(pressedOn));
    for (const button of held.keys()) {
      if (pressed.has(button)) continue;
      held.delete(button);
      if (button === PAD.cancel) onHold(false);
      sendToMap("keyup", button === PAD.continue ? "KeyE" : WALK_KEYS[button]);
    }
    for (const button of pressed) {
      const due = held.get(button);
      if (due !== undefined && now < due) continue;
      onUse();
      if (button === PAD.cancel && !openDialog()) onHold(true);
      const walks = isOnMap(session) && button in WALK_KEYS;
      // A direction held on a map must not run through the options of the conversation that it starts.
      held.set(button, button in WALK_KEYS && !walks ? now + (due ? REPEAT_MS : FIRST_REPEAT_MS) : Infinity);
      if (walks) sendToMap("keydown", WALK_KEYS[button]);
      else respond(button, session);
    }
    for (const { axes: [, , , tilt = 0] } of pads) if (Math.abs(tilt) > DEAD_ZONE) scroll(tilt);
    frame = pads.length > 0 ? requestAnimationFrame(poll) : 0;
  };
  const start = (): number => frame ||= requestAnimationFrame(poll);
  addEventListener("gamepadconnected", start);
  if (connectedPads().length > 0) start();
}

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    // The page is insecure, or in a frame that may not use gamepads.
    return [];
  }
}

function pressedOn({ buttons, axes: [x = 0, y = 0] }: Gamepad): PadButton[] {
  const tilts: Partial<Record<PadButton, number>> = { "↑": -y, "↓": y, "←": -x, "→": x };
  return BUTTONS.filter((name, index) => buttons[index]?.pressed || (tilts[name] ?? 0) > DEAD_ZONE);
}

function respond(button: PadButton, session: Session): void {
  if (button === PAD.continue) return confirm(session);
  if (button === PAD.cancel && closeLetters()) return;
  for (const action of Object.keys(PAD) as Action[]) if (PAD[action] === button) perform(action, session);
}

function confirm(session: Session): void {
  const control = focusedControl();
  if (control instanceof HTMLInputElement && control.type === "text") openLetters(control);
  else if (control instanceof HTMLSelectElement) adjust(control, 1);
  else if (control) control.click();
  else if (isOnMap(session)) sendToMap("keydown", "KeyE");
  else if (session.game.running && !openDialog() && controlsIn(".dialog-answers").length === 0) press(".game");
  else moveFocus(1, true);
}

function isOnMap({ game }: Session): boolean {
  return Boolean(document.querySelector("canvas.world")) && !game.running && !openDialog() && !focusedControl();
}

/** The map goes by `code`. Without a `key`, the event is no hotkey. */
function sendToMap(type: "keydown" | "keyup", code: string | undefined): void {
  if (code) document.body.dispatchEvent(new KeyboardEvent(type, { code, bubbles: true, cancelable: true }));
}

function scroll(tilt: number): void {
  const scrollers = openDialog() ? ".modal-body, .tab-content, .quest-details" : "#narrat [role=log]";
  for (const scroller of document.querySelectorAll(scrollers)) scroller.scrollBy(0, tilt * SCROLL_A_FRAME);
}
