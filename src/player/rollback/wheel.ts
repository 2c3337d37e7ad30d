import { canScroll } from "../input/frame.ts";
import type { Session } from "../session.ts";
import type { Rollback } from "./use_rollback.ts";

/** Wheel events that follow each other this closely are one gesture, which keeps the meaning that it began with. */
const GESTURE_MS = 300;
/** A mouse's notch is at least this far. A touchpad takes several events to get there. */
const PIXELS_A_STEP = 50;

/** Turning the wheel up steps back and turning it down steps forward, wherever it has nothing to scroll. */
export function followWheel(session: Session, rollback: Rollback, signal: AbortSignal): void {
  let [lastTime, scrolls, pixels] = [-Infinity, false, 0];
  addEventListener("wheel", (event) => {
    const { timeStamp, deltaY, deltaMode, ctrlKey } = event;
    if (timeStamp - lastTime > GESTURE_MS) [scrolls, pixels] = [false, 0];
    lastTime = timeStamp;
    if (ctrlKey || deltaY === 0) return;
    const isUp = deltaY < 0;
    scrolls ||= !isMeantForStory(session, event.target as Element, isUp);
    if (scrolls || !(isUp ? rollback.checkpoints.previous : rollback.checkpoints.next)) return;
    event.preventDefault();
    pixels += deltaMode === WheelEvent.DOM_DELTA_PIXEL ? deltaY : Math.sign(deltaY) * PIXELS_A_STEP;
    if (Math.abs(pixels) < PIXELS_A_STEP) return;
    pixels = 0;
    if (isUp) rollback.go();
    else rollback.forward();
  }, { signal, passive: false });
}

function isMeantForStory({ game, dialog }: Session, target: Element, isUp: boolean): boolean {
  // A slip of the wheel must not undo a walk.
  if (dialog || game.fault || (isUp && game.state.world?.player && !game.running) || !target.closest(".game")) {
    return false;
  }
  // A frame cannot see whether the page around it scrolls, so it takes the wheel only while it has the keyboard too.
  if (self !== top && !document.hasFocus()) return false;
  for (let box: Element | null = target; box; box = box.parentElement) {
    if (isUp ? box.scrollTop > 0 : canScroll(box, "down")) return false;
  }
  return true;
}
