import { isOnTitle, type Session } from "../session.ts";

/** In the history's state, which outlives a reload, belongs to one tab and needs no storage. */
export const CONTINUE_MARK = "continue";

/** Fetches the page again, and with it the latest release. A game that was being played continues. */
export function reload({ game }: Session): void {
  if (!isOnTitle(game)) history.replaceState(CONTINUE_MARK, "");
  location.reload();
}
