import { useLayoutEffect, useState } from "preact/hooks";
import { type Checkpoint, Checkpoints } from "../../engine/rollback/checkpoints.ts";
import { rollBack, rollForward } from "../../engine/rollback/roll_back.ts";
import type { Session } from "../session.ts";
import { FurthestPoint } from "./furthest_point.ts";
import { followWheel } from "./wheel.ts";

export interface Rollback {
  checkpoints: Checkpoints;
  /** Returns to a checkpoint; without one, a step back. */
  go(to?: Checkpoint): Promise<void>;
  /** Undoes the last `go`. */
  forward(): Promise<void>;
}

/** Keeps the checkpoints of the game that is being played. */
export function useRollback(session: Session): Rollback {
  const [{ rollback, note }] = useState(() => connect(session));
  // After an action, the checkpoint is the very save that the autosave takes. A render catches all other moments.
  useLayoutEffect(() => session.listen((signal) => signal.type === "acted" && note(signal.save, signal.isInput)), []);
  if (!session.game.busy) note();
  const canStep = Boolean(rollback.checkpoints.previous ?? rollback.checkpoints.next);
  useLayoutEffect(() => {
    if (!canStep) return;
    const stop = new AbortController();
    followWheel(session, rollback, stop.signal);
    return () => stop.abort();
  }, [canStep]);
  return rollback;
}

function connect(session: Session): { rollback: Rollback; note: Checkpoints["note"] } {
  const furthest = new FurthestPoint(session);
  const checkpoints = new Checkpoints(session.game, (lostTime) => furthest.setAside(lostTime));
  const note: Checkpoints["note"] = (save, isInput) => {
    const { previous, next, state } = checkpoints;
    checkpoints.note(save, isInput);
    if (!checkpoints.next) furthest.release(state !== checkpoints.state);
    // A move on a map renders nothing by itself.
    if (!previous !== !checkpoints.previous || !next !== !checkpoints.next) session.render();
  };
  const go = async (to = checkpoints.previous): Promise<void> => {
    if (!to || session.game.busy) return;
    furthest.hold();
    await session.act(rollBack, checkpoints, to);
  };
  return { rollback: { checkpoints, go, forward: () => session.act(rollForward, checkpoints) }, note };
}
