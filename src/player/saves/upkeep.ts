/** What the autosave needs now and then, and never on a line's own time. */
import type { Session } from "../session.ts";
import { takePicture } from "./picture.ts";
import { readSlot } from "./reading.ts";
import { pruneAutosaves, retryRefused, writeSlot } from "./slots.ts";

/** The autosave's picture is at most this old while the page is in sight. */
const UPKEEP_MS = 5000;
const RETRY_MS = 500;

const tended = new WeakSet<Session>();

/** Tends the autosave at once, and from then on. */
export function tend(session: Session): void {
  const { saves } = session;
  pruneAutosaves(saves);
  retryRefused(saves);
  photographWhenCalm(session);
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
  addEventListener("pagehide", () => photograph(session));
  document.addEventListener("visibilitychange", () => document.hidden && photograph(session));
}

function photographWhenCalm(session: Session): void {
  if (session.features.some(({ photo }) => photo?.isMoving())) setTimeout(photographWhenCalm, RETRY_MS, session);
  else photograph(session);
}

/** Gives the autosave a picture of the scene, if that is the scene which it holds. */
function photograph({ saves, mayAutosave, features }: Session): void {
  if (!mayAutosave || !saves.home || !saves.isUntouched) return;
  const picture = takePicture(features);
  const { save } = readSlot(saves, saves.home);
  // Storage may have room for the save alone.
  if (save && picture !== save.picture && !saves.store.failing) writeSlot(saves, saves.home, { ...save, picture });
}
