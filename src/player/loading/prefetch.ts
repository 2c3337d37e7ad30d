import { isOnTitle, type Session } from "../session.ts";

const IDLE_TITLE_MS = 2000;
/** The pictures of the first scene are asked for as its line is painted, and get a head start. */
const HEAD_START_MS = 300;

/**
 * Fetches the lazy chunk before the player asks for it, so that Save works after the network is gone. It waits until
 * the first line is painted or the title menu is idle, which leaves the network to the game's opening.
 */
export function prefetchLazyChunk(session: Session): void {
  const { game } = session;
  const fetchChunk = (): unknown => session.fetchLazy();
  const stopWaitingForTitle = session.listen(({ type }) => {
    if (type !== "change") return;
    stopWaitingForTitle();
    setTimeout(() => isOnTitle(game) && !game.busy && fetchChunk(), IDLE_TITLE_MS);
  });
  const stopWaitingForLine = session.listen(({ type }) => {
    // A game may open on a map or a screen, without any line.
    const hasOpened = !isOnTitle(game) && (game.state.log.length > 0 || !game.running);
    if (type !== "change" || !hasOpened) return;
    stopWaitingForLine();
    setTimeout(fetchChunk, HEAD_START_MS);
  });
  addEventListener("online", fetchChunk);
}
