/** What the autosave needs now and then, and never on a line's own time. */
import type { Session } from "../../session.ts";
import { takePicture } from "../picture.ts";
import { readSlot } from "../reading.ts";
import { pruneAutosaves, retryRefused, writeSlot } from "../slots.ts";
import { askToPersist } from "./eviction.ts";

/** The autosave's picture is at most this old while the page is in sight. */
const UPKEEP_MS = 5000;
const RETRY_MS = 500;

const tended = new WeakSet<Session>();
const askedToPersist = new WeakSet<Session>();

/** Tends the autosave at once, and from then on. */
export function tend(session: Session): void {
  const { saves } = session;
  pruneAutosaves(saves);
  retryRefused(saves);
  photographWhenCalm(session);
  if (saves.home && !askedToPersist.has(session)) {
    askedToPersist.add(session);
    askToPersist();
  }
  if (tended.has(session)) return;
  tended.add(session);
  let isDue = false;
  session.listen(({ type }) => {
    if (type !== "saved" || isDue) return;
    isDue = true;
    setTimeout(() => {
      isDue = false;
      const wasFailing = saves.store.failing;
      tend(session);
      if (saves.store.failing !== wasFailing) session.render();
    }, UPKEEP_MS);
  });
  const onLeave = (): unknown => session.mayAutosave && photograph(session);
  addEventListener("pagehide", onLeave);
  document.addEventListener("visibilitychange", () => document.hidden && onLeave());
}

function photographWhenCalm(session: Session): void {
  if (session.features.some(({ photo }) => photo?.isMoving())) setTimeout(photographWhenCalm, RETRY_MS, session);
  else if (session.mayAutosave) photograph(session);
}

/** Gives the autosave a picture of the scene. Call it only while the page shows the scene that the autosave holds. */
export function photograph({ saves, features }: Session): void {
  if (!saves.home || !saves.isUntouched) return;
  const picture = takePicture(features);
  const { save } = readSlot(saves, saves.home);
  // Storage may have room for the save alone.
  if (save && picture !== save.picture && !saves.store.failing) writeSlot(saves, saves.home, { ...save, picture });
}
