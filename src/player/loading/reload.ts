/** In the history's state, which outlives a reload, belongs to one tab and needs no storage. */
export const CONTINUE_MARK = "continue";

/** Fetches the page again, and with it the latest release. */
export function reloadAndContinue(): void {
  history.replaceState(CONTINUE_MARK, "");
  location.reload();
}
