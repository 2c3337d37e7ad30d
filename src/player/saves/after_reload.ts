import type { Session } from "../session.ts";
import { CONTINUE_MARK } from "../loading/reload.ts";

/** Loads the autosave, if this page is the outcome of `reload` in mid-game. */
export function continueAfterReload(session: Session): void {
  if (history.state !== CONTINUE_MARK) return;
  history.replaceState(null, "");
  // If this fails too, the title menu has its Continue button.
  import("./actions.ts").then(({ resume }) => resume(session), () => {});
}
