/** Saving and loading at the player's wish. */
import { checkSave } from "../../engine/save/check.ts";
import { loadSave } from "../../engine/save/load.ts";
import { createSave } from "../../engine/save/mod.ts";
import { unmask } from "../../engine/values/typed_text.ts";
import { CONTINUE_MARK } from "../loading/reload.ts";
import { isOnTitle, type Session } from "../session.ts";
import type { Slot, StoredSave } from "./mod.ts";
import { takePicture } from "./picture.ts";
import { listSlots, readSlot } from "./reading.ts";
import { isAutosave, marksOf, writeSlot } from "./slots.ts";
import { SAVE_TEXTS } from "./texts.ts";
import { tend } from "./upkeep.ts";

/** The running game, as a save made by hand. Undefined at a moment that is not fit to save. */
export function currentSave({ game, saves, features }: Session): StoredSave | undefined {
  if (game.busy || game.fault || isOnTitle(game)) return;
  const { pause } = game.state;
  const asked = pause?.kind === "save" ? pause : undefined;
  // Loading this save must not ask to save again.
  if (asked) game.state.pause = undefined;
  const save = createSave(game);
  game.state.pause = pause;
  const name = asked?.name ? unmask(game.text(asked.name)) : undefined;
  return { ...save, ...saves.marks, name, picture: takePicture(features) };
}

/** Returns whether the game is now in storage. */
export function saveTo(session: Session, id: string): boolean {
  const { saves } = session;
  const save = currentSave(session);
  if (!save) return false;
  const old = readSlot(saves, id).save;
  if (old?.run === save.run) save.name ??= old?.name;
  const written = writeSlot(saves, id, save);
  if (written) session.emit({ type: "notify", text: SAVE_TEXTS.saved });
  session.render();
  return written;
}

export async function loadSlot(session: Session, slot: Slot): Promise<void> {
  const { save } = slot;
  if (!save) return;
  if (isOnTitle(session.game)) session.emit({ type: "trigger", name: "onPressStart" });
  tend(session);
  const home = homeFor(session, slot);
  const name = home && readSlot(session.saves, home).save?.name;
  await session.begin((game) => loadSave(game, save), home, { ...marksOf(save), name });
}

/** Where a loaded game autosaves: over itself if it is an autosave or a playthrough, and else in a new slot. */
function homeFor({ game, saves }: Session, { id, save }: Slot): string | undefined {
  // Another page's Continue needs its save to stay as it is.
  if (save!.start !== saves.start) return;
  if (isAutosave(id)) return id;
  if (game.config.common.saves.mode === "manual") return;
  if (id !== "quick") return id;
  return listSlots(saves).find((other) => other.id !== id && save!.run && other.save?.run === save!.run)?.id;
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

export function quickSave(session: Session): boolean {
  const { disabled, allowManualSave } = session.game.config.common.saves;
  if (disabled || allowManualSave === false) return false;
  // Nobody is asked here, so what cannot be read is moved out of the way.
  const { saves, saves: { store } } = session;
  if (readSlot(saves, "quick", checkSave).fault && !store.put(store.freeName("slot")!, store.get("quick")!)) {
    session.render();
    return false;
  }
  return saveTo(session, "quick");
}

export async function quickLoad(session: Session): Promise<void> {
  if (session.game.config.common.saves.disabled) return;
  const slot = readSlot(session.saves, "quick", checkSave);
  if (slot.save) await loadSlot(session, slot);
  else session.emit({ type: "notify", text: SAVE_TEXTS[slot.fault ?? "noQuickSave"] });
}
