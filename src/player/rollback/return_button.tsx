import type { VNode } from "preact";
import { ROLLBACK_TEXTS } from "./texts.ts";
import type { Rollback } from "./use_rollback.ts";

interface ReturnProps {
  rollback: Rollback;
  /** The serial of a line in the log. */
  serial: number;
}

/** Stands beside each earlier line that has a checkpoint. The keyboard has `Back`, and is spared a stop at each. */
export function ReturnButton({ rollback, serial }: ReturnProps): VNode | undefined {
  const checkpoint = rollback.checkpoints.list.findLast((one) => one.serial === serial);
  return checkpoint && (
    <button
      type="button"
      class="return-button"
      tabIndex={-1}
      title={ROLLBACK_TEXTS.returnHere}
      onClick={() => rollback.go(checkpoint)}
    />
  );
}
