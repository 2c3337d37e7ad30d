/** Injected into every module, even those that it imports, so nothing here may run as it loads. */
import { HOLDER_ID, INLINE_ATTRIBUTE } from "../../format/manifest.ts";

/** The holder of a game that stands inside a page's text. */
export function findBox(): HTMLElement | null {
  return document.querySelector(`#${HOLDER_ID}[${INLINE_ATTRIBUTE}]`);
}

/** The bundler puts this in the place of the global function. These events belong to the page outside the box. */
export function addEventListener(type: string, listener: EventListener, how?: AddEventListenerOptions | boolean): void {
  const box = ["keydown", "wheel", "focusin"].includes(type) && findBox();
  (box || globalThis).addEventListener(type, listener, how);
}
