/** Every way of loading a save. */
import { checkSave } from "../../engine/save/check.ts";
import { fitSave, loadFitted } from "../../engine/save/load.ts";
import { CONTINUE_MARK } from "../loading/reload.ts";
import { isOnTitle, type Session } from "../session.ts";
import type { Slot } from "./mod.ts";
import { listSlots, readSlot } from "./reading.ts";
import { isAutosave, marksOf } from "./slots.ts";
import { SAVE_TEXTS } from "./texts.ts";
import { keep, keptFor } from "./upkeep/kept.ts";
import { photograph } from "./upkeep/mod.ts";

/**
 * If the place is in doubt, the player is told, and the save is kept as it is. If `main` would start over the save's
 * variables, a dialog asks first, and calls this again with `mayRestart`.
 */
export async function loadSlot(session: Session, slot: Slot, mayRestart = false): Promise<void> {
  const { saves, mayAutosave: isAutosaved } = session;
  const { save } = slot;
  if (!save) return;
  if (isOnTitle(session.game)) session.emit({ type: "trigger", name: "onPressStart" });
  // This is an action, so that it is repeated when a piece of the story has to be fetched first.
  await session.act((game) => {
    const fitted = fitSave(game, save);
    const kinds = fitted.doubts.map(({ kind }) => kind);
    if (kinds.includes("restart") && !mayRestart) {
      saves.slotInQuestion = slot;
      return session.open("restart");
    }
    // The page still shows the game that is being left.
    if (isAutosaved) photograph(session);
    loadFitted(game, fitted);
    const isInDoubt = kinds.length > 0;
    if (isInDoubt) keep(saves, slot, "update");
    const home = isInDoubt ? newHome(session) : homeFor(session, slot);
    const name = home && readSlot(saves, home).save?.name;
    session.noteStart(home, { ...marksOf(save), name }, save.positions);
    if (isInDoubt) saves.doubt = kinds.includes("restart") || kinds.includes("recovery") ? "placeLost" : "placeGuessed";
  });
}

/** A playthrough of `game-slots` gets a numbered slot, even past `slots`, because upkeep may drop an autosave. */
function newHome({ game, saves }: Session): string | undefined {
  return game.config.common.saves.mode === "manual" ? undefined : saves.store.freeName("slot");
}

/** Where a loaded game autosaves: over itself if it is an autosave or a playthrough, and else in a new slot. */
function homeFor({ game, saves }: Session, { id, save }: Slot): string | undefined {
  // Another page's Continue needs its save to stay as it is.
  if (save!.start !== saves.start) return;
  if (isAutosave(id)) return save!.name ? undefined : id;
  if (game.config.common.saves.mode === "manual") return;
  if (id !== "quick") return id;
  const mayTake = (other: Slot): boolean =>
    !(isAutosave(other.id) && other.save?.name) && keptFor(saves, other) !== "update";
  return listSlots(saves).find((other) =>
    other.id !== id && save!.run && other.save?.run === save!.run && mayTake(other)
  )?.id;
}

/** Loads this page's latest save that is whole. */
export async function resume(session: Session): Promise<void> {
  const { saves } = session;
  const slot = listSlots(saves, checkSave).find(({ save }) => save && save.start === saves.start);
  if (slot) await loadSlot(session, slot);
  else session.emit({ type: "notify", text: SAVE_TEXTS.damaged });
}

/** Loads the autosave, if this page is the outcome of `reload` in mid-game and no game has been started since. */
export function continueAfterReload(session: Session): void {
  if (history.state !== CONTINUE_MARK) return;
  history.replaceState(null, "");
  if (isOnTitle(session.game)) resume(session);
}

export async function quickLoad(session: Session): Promise<void> {
  if (session.game.config.common.saves.disabled) return;
  const slot = readSlot(session.saves, "quick", checkSave);
  if (slot.save) await loadSlot(session, slot);
  else session.emit({ type: "notify", text: SAVE_TEXTS[slot.fault ?? "noQuickSave"] });
}
