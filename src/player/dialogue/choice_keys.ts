import { pick } from "../../engine/pick.ts";
import { keyOf, STORY_KEYS } from "../input/hotkeys.ts";
import type { Session } from "../session.ts";

/** What a key does while a choice waits. `onControl` tells that a control has the focus. */
export function responseTo(
  key: string,
  session: Session,
  typing: boolean,
  onControl: boolean,
): (() => void) | undefined {
  const { config, state: { pause } } = session.game;
  const is = (action: keyof typeof STORY_KEYS): boolean => keyOf(config, STORY_KEYS, action) === key.toLowerCase();
  if (/^[1-8]$/.test(key)) return () => session.act(pick, Number(key) - 1);
  if (typing || pause?.kind !== "choice") return undefined;
  if (is("up") || is("down")) return () => focusChoice(is("up") ? -1 : 1);
  if (is("continue") && !onControl) {
    const first = pause.options.findIndex(({ locked }) => !locked);
    return () => config.common.dialogPanel.allowSpacebarInChoices && session.act(pick, first);
  }
}

function focusChoice(step: number): void {
  const options = [...document.querySelectorAll<HTMLElement>("button.dialog-choice:enabled")];
  const current = options.indexOf(document.activeElement as HTMLElement);
  options.at(current < 0 ? Math.min(step, 0) : (current + step) % options.length)?.focus();
}
