import type { Session } from "../session.ts";
import type { Rollback } from "./use_rollback.ts";

/** Wheel events that follow each other this closely are one gesture, which keeps the meaning that it began with. */
const GESTURE_MS = 300;
/** A mouse's notch is at least this far. A touchpad takes several events to get there. */
const PIXELS_A_STEP = 50;

/** Turning the wheel up steps back, wherever it has nothing to scroll. */
export function followWheel(session: Session, rollback: Rollback, signal: AbortSignal): void {
  let [lastTime, scrolls, pixels] = [-Infinity, false, 0];
  addEventListener("wheel", (event) => {
    const { timeStamp, deltaY, deltaMode, ctrlKey } = event;
    if (timeStamp - lastTime > GESTURE_MS) [scrolls, pixels] = [false, 0];
    lastTime = timeStamp;
    scrolls ||= !isMeantForStory(session, event.target as Element);
    if (scrolls || ctrlKey || deltaY >= 0) return;
    event.preventDefault();
    pixels += deltaMode === WheelEvent.DOM_DELTA_PIXEL ? -deltaY : PIXELS_A_STEP;
    if (pixels < PIXELS_A_STEP) return;
    pixels = 0;
    rollback.go();
  }, { signal, passive: false });
}

function isMeantForStory({ game, dialog }: Session, target: Element): boolean {
  // A slip of the wheel must not undo a walk.
  if (dialog || game.fault || (game.state.world?.player && !game.running) || !target.closest(".game")) return false;
  // A frame cannot see whether the page around it scrolls, so it takes the wheel only while it has the keyboard too.
  if (self !== top && !document.hasFocus()) return false;
  for (let box: Element | null = target; box; box = box.parentElement) {
    if (box.scrollTop > 0) return false;
  }
  return true;
}
