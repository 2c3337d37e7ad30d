/** Saving at the player's wish. */
import { checkSave } from "../../engine/save/check.ts";
import { createSave } from "../../engine/save/mod.ts";
import { unmask } from "../../engine/values/typed_text.ts";
import { isOnTitle, type Session } from "../session.ts";
import type { StoredSave } from "./mod.ts";
import { takePicture } from "./picture.ts";
import { readSlot } from "./reading.ts";
import { writeSlot } from "./slots.ts";
import { SAVE_TEXTS } from "./texts.ts";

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
  return { ...save, ...saves.marks, name, picture: takePicture(features), positions: saves.positions?.() };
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
