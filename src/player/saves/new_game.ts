import { newGame } from "../../engine/inputs.ts";
import type { Session } from "../session.ts";

/** Starts a playthrough, which autosaves to `home`, or else to a new slot. */
export function startNewGame(session: Session, home?: string): void {
  const seed = Math.floor(Math.random() * 2 ** 32);
  session.emit({ type: "trigger", name: "onPressStart" });
  session.begin((game) => newGame(game, seed, session.saves.start), home, { run: seed });
}

/** What the button does. In `game-slots` with every slot taken, the player chooses one first. */
export function pressNewGame(session: Session): void {
  const { mode, slots, disabled } = session.game.config.common.saves;
  if (mode === "manual" || disabled) return startNewGame(session);
  const home = session.saves.store.freeName("slot", slots);
  if (home) startNewGame(session, home);
  else session.open("new-game");
}
