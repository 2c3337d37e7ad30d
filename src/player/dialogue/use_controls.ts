import { useLayoutEffect } from "preact/hooks";
import { pick } from "../../engine/pick.ts";
import { type Action, isHotkey, keyOf } from "../input/hotkeys.ts";
import type { Session } from "../session.ts";
import type { Reading } from "./use_reading.ts";

const INTERACTIVE =
  "button:not([aria-disabled=true]), a, input, select, textarea, summary, video[controls], audio, [data-keyword]";

/** Lets keys, clicks and taps drive the story while a script runs. */
export function useControls(session: Session, reading: Reading): void {
  const { game } = session;
  useLayoutEffect(() => {
    const listens = (): boolean => game.running && !session.dialog && !game.fault;
    const onKey = (event: KeyboardEvent): void => {
      if (!listens() || !isHotkey(event)) return;
      const respond = responseTo(event, session, reading);
      if (!respond) return;
      event.preventDefault();
      // The key that ends a conversation must not also reach the map, and start the next.
      event.stopPropagation();
      if (!event.repeat) respond();
    };
    const onClick = (event: MouseEvent): void => {
      const target = event.target as Element;
      if (listens() && target.closest(".game") && !target.closest(INTERACTIVE)) reading.press();
    };
    const stop = new AbortController();
    addEventListener("keydown", onKey, { capture: true, signal: stop.signal });
    addEventListener("click", onClick, { capture: true, signal: stop.signal });
    return () => stop.abort();
  });
}

/** What a key does at this moment of the story, if anything. */
function responseTo({ key, target }: KeyboardEvent, session: Session, reading: Reading): (() => void) | undefined {
  const { config, state: { pause } } = session.game;
  const is = (action: Action): boolean => keyOf(config, action) === key.toLowerCase();
  const isOnControl = Boolean((target as Element).closest(INTERACTIVE));
  if (is("autoPlay")) return () => reading.togglePace("auto");
  if (is("skip")) return () => reading.togglePace("skip");
  if (pause?.kind === "choice" && /^[1-8]$/.test(key)) return () => session.act(pick, Number(key) - 1);
  if (pause?.kind !== "choice" || reading.typing) {
    return is("continue") || (key === "Enter" && !isOnControl) ? reading.press : undefined;
  }
  if (is("up") || is("down")) return () => focusChoice(is("up") ? -1 : 1);
  if (is("continue") && !isOnControl) {
    const first = pause.options.findIndex(({ locked }) => !locked);
    return () => config.common.dialogPanel.allowSpacebarInChoices && session.act(pick, first);
  }
}

function focusChoice(step: number): void {
  const options = [...document.querySelectorAll<HTMLElement>("button.dialog-choice:enabled")];
  const current = options.indexOf(document.activeElement as HTMLElement);
  options.at(current < 0 ? Math.min(step, 0) : (current + step) % options.length)?.focus();
}
