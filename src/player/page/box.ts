/** Keeps a game that stands inside a page's text to its box. Only a game with such a page has this code. */
import { options } from "preact";
import { findBox } from "./box_events.ts";
import { dropLandmark } from "./landmarks.ts";

const box = findBox();

if (box) {
  options.vnode = dropLandmark;
  holdFocus(box);
  // A gamepad's presses are made-up keys on the body, and are always meant for the game.
  document.body.addEventListener("keydown", ({ isTrusted, target, code }) => {
    if (isTrusted || target !== document.body) return;
    box.dispatchEvent(new KeyboardEvent("keydown", { code, cancelable: true }));
  });
}

/** A control that is removed or let go leaves the focus on the body, where the game would get no more keys. */
function holdFocus(box: HTMLElement): void {
  let isEngaged = false;
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, ({ target }) => isEngaged = box.contains(target as Node), true);
  }
  const regain = (): void => {
    if (isEngaged && document.activeElement === document.body) box.focus({ preventScroll: true });
  };
  new MutationObserver(regain).observe(box, { childList: true, subtree: true });
  for (const type of ["click", "keydown"]) {
    // Tab may lead out of the window, which also leaves the focus on the body.
    box.addEventListener(type, (event) => (event as KeyboardEvent).key === "Tab" || setTimeout(regain), true);
  }
  box.addEventListener("click", regain);
}
