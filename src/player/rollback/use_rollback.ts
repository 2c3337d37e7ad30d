import { useLayoutEffect, useState } from "preact/hooks";
import { type Checkpoint, Checkpoints } from "../../engine/rollback/checkpoints.ts";
import type { Session } from "../session.ts";
import { TEXTS } from "../texts.ts";

export interface Rollback {
  checkpoints: Checkpoints;
  /** Returns to a checkpoint; without one, a step back. */
  go(to?: Checkpoint): Promise<void>;
}

/** Keeps the checkpoints of the game that is being played. The rest of rollback is fetched once there is a way back. */
export function useRollback(session: Session): Rollback {
  const [rollback] = useState((): Rollback => {
    const checkpoints = new Checkpoints(session.game);
    const go: Rollback["go"] = (to) =>
      import("./mod.ts").then(
        ({ rollBack }) => session.act(rollBack, checkpoints, to),
        () => session.emit({ type: "notify", text: TEXTS.notLoaded }),
      );
    return { checkpoints, go };
  });
  if (!session.game.busy) rollback.checkpoints.note();
  const canGoBack = Boolean(rollback.checkpoints.previous);
  useLayoutEffect(() => {
    const stop = new AbortController();
    if (canGoBack) import("./mod.ts").then(({ followWheel }) => followWheel(session, rollback, stop.signal), () => {});
    return () => stop.abort();
  }, [canGoBack]);
  return rollback;
}
