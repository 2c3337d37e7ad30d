import { useLayoutEffect } from "preact/hooks";
import { getSetting } from "../../engine/settings.ts";
import type { Session } from "../session.ts";

/** Fetches the rest of the input code at the first key, gamepad, dialog or second line, and hands it what it missed. */
export function useInput(session: Session): void {
  useLayoutEffect(() => {
    let missed: unknown[] | undefined = [];
    const wake = (cause: unknown): void => {
      if (missed?.push(cause) !== 1) return;
      import("./mod.ts").then(({ startInput }) => {
        startInput(session, missed!);
        missed = undefined;
      }, () => missed = []);
    };
    addEventListener("keydown", wake, true);
    addEventListener("gamepadconnected", wake);
    addEventListener("keyup", wake, true);
    session.listen((signal) =>
      signal.type === "change" &&
      // In a frame, the very first key must be kept from scrolling the page around it.
      (top !== self || session.dialog || session.game.state.log[1] || getSetting(session.game, "selfVoicing")) &&
      wake(signal)
    );
  }, []);
}
