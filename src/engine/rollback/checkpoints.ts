/** The lines and choices that the player can step back to. Each is a save that is kept in memory. */
import type { Packed, Save } from "../../format/save.ts";
import type { Game } from "../game.ts";
import { createSave } from "../save/mod.ts";
import { pack } from "../save/pack.ts";
import type { GameState, Pause } from "../state.ts";

const MAX_CHECKPOINTS = 200;

export interface Checkpoint {
  save: Save;
  /** The global data, which a save does not hold. */
  global: Packed;
  /** The serial number of its line in the log. */
  serial?: number;
  /** What the game waits for while it stands at this checkpoint. */
  pause?: Pause;
}

export class Checkpoints {
  /** Oldest first. */
  list: Checkpoint[] = [];
  /** The state that the checkpoints belong to. A load or a new game replaces the state, which invalidates them. */
  state?: GameState;

  constructor(readonly game: Game) {}

  /** Call it after each action, with the save of that moment if one was made anyway. */
  note(save?: Save): void {
    const { game } = this;
    const { state } = game;
    const { pause } = state;
    if (state !== this.state || state.barrier) this.list = [];
    this.state = state;
    state.barrier = undefined;
    // A line that advances by itself is no checkpoint, since going back to it would move forward again at once.
    const waits = pause?.kind === "line" ? !pause.auto : pause?.kind === "choice" || pause?.kind === "text";
    if (!waits || game.fault || !game.config.common.saves.rollback || pause === this.list.at(-1)?.pause) return;
    const global = pack(game.profile.globalSaveData);
    this.list.push({ save: save ?? createSave(game), global, serial: state.log.at(-1)?.serial, pause });
    if (this.list.length > MAX_CHECKPOINTS) this.list.shift();
  }

  /** The checkpoint that one step back returns to. */
  get previous(): Checkpoint | undefined {
    return this.list.at(this.list.at(-1)?.pause === this.game.state.pause ? -2 : -1);
  }
}
