import { useLayoutEffect, useState } from "preact/hooks";
import { type Checkpoint, Checkpoints } from "../../engine/rollback/checkpoints.ts";
import { rollBack } from "../../engine/rollback/roll_back.ts";
import type { Session } from "../session.ts";
import { followWheel } from "./wheel.ts";

export interface Rollback {
  checkpoints: Checkpoints;
  /** Returns to a checkpoint; without one, a step back. */
  go(to?: Checkpoint): Promise<void>;
}

/** Keeps the checkpoints of the game that is being played. */
export function useRollback(session: Session): Rollback {
  const [rollback] = useState((): Rollback => ({
    checkpoints: new Checkpoints(session.game),
    go: (to) => session.act(rollBack, rollback.checkpoints, to),
  }));
  // After an action, the checkpoint is the very save that the autosave made. A render catches all other moments.
  useLayoutEffect(
    () => session.listen((signal) => signal.type === "acted" && rollback.checkpoints.note(signal.save)),
    [],
  );
  if (!session.game.busy) rollback.checkpoints.note();
  const canGoBack = Boolean(rollback.checkpoints.previous);
  useLayoutEffect(() => {
    if (!canGoBack) return;
    const stop = new AbortController();
    followWheel(session, rollback, stop.signal);
    return () => stop.abort();
  }, [canGoBack]);
  return rollback;
}
