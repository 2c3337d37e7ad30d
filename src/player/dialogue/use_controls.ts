import { useLayoutEffect } from "preact/hooks";
import { isHotkey, keyOf, STORY_KEYS } from "../input/hotkeys.ts";
import type { Session } from "../session.ts";
import type { ChoiceParts } from "./use_choices.ts";
import type { Reading } from "./use_reading.ts";

const INTERACTIVE =
  "button:not([aria-disabled=true]), a, input, select, textarea, summary, video[controls], audio, [data-keyword]";

/** Lets keys, clicks and taps drive the story while a script runs. */
export function useControls(session: Session, reading: Reading, choices?: ChoiceParts): void {
  const { game } = session;
  useLayoutEffect(() => {
    const listens = (): boolean => game.running && !session.dialog && !game.fault;
    const onKey = (event: KeyboardEvent): void => {
      if (!listens() || !isHotkey(event)) return;
      const respond = responseTo(event, session, reading, choices);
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

function responseTo(
  { key, target }: KeyboardEvent,
  session: Session,
  reading: Reading,
  choices?: ChoiceParts,
): (() => void) | undefined {
  const { config, state: { pause } } = session.game;
  const is = (action: keyof typeof STORY_KEYS): boolean => keyOf(config, STORY_KEYS, action) === key.toLowerCase();
  const onControl = (target as Element).closest(INTERACTIVE);
  const chooses = pause?.kind === "choice";
  if (is("autoPlay")) return () => reading.togglePace("auto");
  if (is("skip")) return () => reading.togglePace("skip");
  const answer = chooses && choices?.responseTo(key, session, reading.typing, Boolean(onControl));
  if (answer) return answer;
  if ((!chooses || reading.typing) && (is("continue") || (key === "Enter" && !onControl))) return reading.press;
}
