import type { ComponentType } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { type Checkpoint, Checkpoints } from "../../engine/rollback/checkpoints.ts";
import type { Session } from "../session.ts";

export interface Rollback {
  checkpoints: Checkpoints;
  /** Returns to a checkpoint; without one, a step back. */
  go(to?: Checkpoint): Promise<void>;
  /** Present once it has been fetched. */
  ReturnButton?: ComponentType<ReturnProps>;
}

export interface ReturnProps {
  rollback: Rollback;
  /** Of a line in the log. */
  serial: number;
}

const loadRest = () => import("./mod.ts");

/** Keeps the checkpoints of the game that is being played. The rest of rollback is fetched once there is a way back. */
export function useRollback(session: Session): Rollback {
  const [rollback] = useState((): Rollback => ({
    checkpoints: new Checkpoints(session.game),
    go: (to) =>
      loadRest().then(
        ({ rollBack }) => session.act(rollBack, rollback.checkpoints, to),
        () => session.tellNotLoaded(),
      ),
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
    loadRest().then(({ followWheel, ReturnButton }) => {
      followWheel(session, rollback, stop.signal);
      rollback.ReturnButton = ReturnButton;
      session.render();
    }, () => {});
    return () => stop.abort();
  }, [canGoBack]);
  return rollback;
}
