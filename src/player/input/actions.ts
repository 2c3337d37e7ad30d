/** What keys and gamepad buttons do. They work the page's own controls, so they can do no more than a mouse can. */
import type { Session } from "../session.ts";
import { adjust } from "./adjust.ts";
import { controlsIn, focusedControl, moveFocus, openDialog, restFocus, stepThrough } from "./focus.ts";
import type { Action } from "./hotkeys.ts";

/** The actions that stand for a button of the page. */
export const BUTTONS: Partial<Record<Action, string>> = {
  menu: "#menu-menu-button",
  system: "#system-menu-button, .settings-button",
  autoPlay: ".auto-button.auto",
  skip: ".auto-button.skip",
  toggleHistory: ".toggle-history",
  rollback: ".back-button",
  rollForward: ".forward-button",
};

/** The inventory's categories, in narrat's layout. */
export const SUB_TABS = ".sub-tabs-controller__tabs > .tab";

export function perform(action: Action, session: Session): void {
  const dialog = openDialog();
  const step = /^(up|left)$|previous/i.test(action) ? -1 : 1;
  switch (action) {
    case "continue":
      return focusedControl()?.click();
    case "up":
    case "down":
      return moveFocus(step, true);
    case "left":
    case "right":
      if (document.activeElement?.matches("[role=tab]")) switchTab(step);
      else if (!adjust(document.activeElement, step)) moveFocus(step, false);
      return;
    case "previousTab":
    case "nextTab":
      return switchTab(step);
    case "subPreviousTab":
    case "subNextTab":
      if (dialog?.querySelector(SUB_TABS)) return switchTab(step, SUB_TABS);
      return stepThrough([...dialog?.querySelectorAll<HTMLElement>(".modal-section") ?? []], step)?.focus();
    case "viewportSelect":
      if (!dialog) stepThrough(controlsIn(".viewport, .top-bar, .save-warning"), 1)?.focus();
      return;
    case "quickSave":
    case "quickLoad":
      if (!dialog) session.withLazy((lazy) => lazy[action](session));
      return;
    case "cancel":
      return dialog ? press(".close-button") : restFocus(session);
    case "menu":
    case "system":
      return press(dialog ? ".close-button" : BUTTONS[action]!);
    default:
      if (!dialog) press(BUTTONS[action]!);
  }
}

export function press(selector: string): void {
  const element = document.querySelector<HTMLElement>(`#narrat :is(${selector})`);
  if (element?.getClientRects().length) element.click();
}

function switchTab(step: number, selector = "[role=tab]"): void {
  const tabs = [...document.querySelectorAll<HTMLElement>(`#narrat ${selector}`)];
  const current = tabs.findIndex(({ ariaSelected, ariaPressed }) => (ariaSelected ?? ariaPressed) === "true");
  const tab = tabs.at((current + step) % tabs.length);
  tab?.focus();
  tab?.click();
}
