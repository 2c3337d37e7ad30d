import { pack } from "../../engine/save/encoding/pack.ts";
import { unpack } from "../../engine/save/encoding/unpack.ts";
import type { Dictionary } from "../../engine/state.ts";
import type { StoredSave } from "../saves/mod.ts";
import type { Session } from "../session.ts";

/** Keeps the point that the player stepped back from in storage, so that a slip loses nothing. */
export class FurthestPoint {
  /** The text of the autosave at that point. */
  #autosave?: string | null;

  constructor(readonly session: Session) {}

  /** Before a step back: saves the present, and stops the autosave there. */
  hold(): void {
    const { session, session: { game, saves } } = this;
    if (session.furthestGlobal) return;
    session.syncProfile();
    session.autosave();
    this.#autosave = saves.home && saves.store.get(saves.home);
    session.furthestGlobal = unpack(pack(game.profile.globalSaveData)) as Dictionary;
  }

  /** Lets the autosave go on. If the game was left, `Continue` opens the furthest point, which needs its global data. */
  release(wasLeft: boolean): void {
    const { session, session: { game, furthestGlobal } } = this;
    if (!furthestGlobal) return;
    if (wasLeft) game.profile.globalSaveData = furthestGlobal;
    session.furthestGlobal = undefined;
  }

  /** The player has taken another way, so the furthest point becomes a save of its own. */
  setAside(lostTime: number): void {
    const { store } = this.session.saves;
    if (!this.#autosave) return;
    try {
      const save: StoredSave = { ...JSON.parse(this.#autosave), name: undefined, undone: lostTime };
      store.put(store.freeName("auto")!, JSON.stringify(save));
    } catch {
      // The slot was damaged, so there is nothing to keep.
    }
  }
}
