/** Moves the focus for arrows and gamepads, and finds it a new place when its element goes. */
import { isOnTitle, type Session } from "../session.ts";

const CONTROLS =
  ":is(button, input, select):enabled:not([tabindex='-1']), a[href], summary, .card, [data-keyword][tabindex]";
export const LETTERS_A_ROW = 10;

export function openDialog(): HTMLElement | null {
  return document.querySelector("#narrat dialog[open]");
}

export function focusedControl(): HTMLElement | undefined {
  return document.activeElement?.closest<HTMLElement>(CONTROLS) ?? undefined;
}

/** The visible controls in the parts of the player that a selector names. */
export function controlsIn(parts: string): HTMLElement[] {
  const controls = document.querySelectorAll<HTMLElement>(`#narrat :is(${parts}) :is(${CONTROLS})`);
  return [...controls].filter((control) =>
    control.getClientRects().length > 0 && getComputedStyle(control).visibility === "visible" &&
    !control.closest("[inert]") && !control.matches(".card:has(button:enabled)")
  );
}

/** The element so many steps from the one that holds the focus, going round at the ends. */
export function stepThrough(elements: HTMLElement[], steps: number): HTMLElement | undefined {
  const current = elements.findLastIndex((element) => element.contains(document.activeElement));
  return elements.at(current < 0 ? Math.min(Math.sign(steps), 0) : (current + steps) % elements.length);
}

/** Goes by the order of the page rather than by geometry, so that no control is out of reach. */
export function moveFocus(step: number, vertical: boolean): void {
  const within = (parts: string): boolean => Boolean(focusedControl()?.closest(parts));
  if (within(".letter-grid")) {
    return stepThrough(controlsIn(".letter-grid"), step * (vertical ? LETTERS_A_ROW : 1))?.focus();
  }
  const scene = ".viewport, .top-bar, .save-warning";
  const candidates = openDialog() ? ["dialog[open]"] : within(scene) ? [scene] : [".dialog-answers", "#narrat-app"];
  stepThrough(candidates.map(controlsIn).find(({ length }) => length > 0) ?? [], step)?.focus();
}

/** Puts the focus where a press goes to the story, or on the title menu's first button. */
export function restFocus({ game }: Session): void {
  const inDialog = openDialog()?.querySelector<HTMLElement>(".modal-body");
  const [control] = controlsIn(isOnTitle(game) ? "#game-menu" : ".dialog-form");
  const places = [".dialog-frame:not(.idle, .off) [role=log]", "canvas.world", ".viewport:not(:empty)", "[role=log]"];
  const place = inDialog ?? control ??
    places.map((place) => document.querySelector<HTMLElement>(`#narrat ${place}`)).find(Boolean);
  if (place && place.tabIndex < 0) place.tabIndex = -1;
  place?.focus({ preventScroll: true });
}

/** Marks the focused control as `selected`, and rescues the focus from an element that is gone or switched off. */
export function keepFocus(session: Session, isWanted: () => boolean): void {
  // narrat's themes look for the class on a screen object, rather than on the button inside it.
  const marked = (control?: Element): Element | undefined => control?.closest?.(".viewport-object") ?? control;
  const mark = (): unknown => isWanted() && marked(focusedControl())?.classList.add("selected");
  addEventListener("focusin", mark);
  addEventListener("keyup", mark);
  addEventListener("focusout", ({ target }) => marked(target as Element)?.classList?.remove("selected"));
  // Someone who clicks and only presses Space has no focus to lose, and needs no ring around the text.
  let hadFocus = document.activeElement !== document.body;
  addEventListener("focusin", () => hadFocus = true);
  addEventListener("click", ({ detail }) => hadFocus &&= detail === 0, true);
  const rescue = (): void => {
    const focused = document.activeElement;
    const lost = focused === document.body || focused?.matches(":disabled, :is(.idle, .off) [role=log], .viewport");
    if (isWanted() && hadFocus && lost) restFocus(session);
  };
  session.listen(({ type }) => type === "change" && queueMicrotask(rescue));
}
