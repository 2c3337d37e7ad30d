import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { leaveGame, retry, skipFault } from "../../engine/inputs.ts";
import { unmask } from "../../engine/values/typed_text.ts";
import type { PartProps } from "../feature.ts";
import { reload } from "../loading/reload.ts";
import { buttonText, TEXTS } from "../texts.ts";
import { Button } from "../ui/button.tsx";
import { Modal } from "../ui/modal.tsx";

const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 30_000;

/**
 * Part of the core, because it must also show when the network has failed. Without a fault of the game it stands in for
 * a dialog that did not arrive, and can be closed.
 */
export function FaultDialog({ session }: PartProps): VNode {
  const { fault, config } = session.game;
  const isLoad = fault?.kind === "load";
  const [wait] = useState({ ms: FIRST_RETRY_MS });
  const [isSiteUp, setSiteUp] = useState(false);
  const again = (): unknown => session.act(retry);
  useLayoutEffect(() => {
    if (fault && !isLoad) return;
    // If the page comes and the piece does not, a new release has most likely replaced it.
    fetch("", { method: "HEAD", cache: "no-store" }).then(({ ok }) => ok, () => false).then(setSiteUp);
    if (!fault) return;
    const timer = setTimeout(again, wait.ms);
    wait.ms = Math.min(2 * wait.ms, LONGEST_RETRY_MS);
    return () => clearTimeout(timer);
  }, [fault]);
  return (
    <Modal session={session} title="fault" insists={!!fault}>
      <p class="fault" role="alert">
        {fault?.file && <code>{fault.file}:{fault.line}</code>} {unmask(fault?.message ?? TEXTS.notLoaded)}{" "}
        {isLoad && TEXTS.retrying}
      </p>
      <p>{TEXTS.saveKept}</p>
      <div class="modal-footer">
        {isLoad && <Button text={TEXTS.retry} press={again} />}
        {isSiteUp && <Button text={TEXTS.reload} press={() => reload(session)} />}
        {fault?.file && <Button text={TEXTS.skipLine} press={() => session.act(skipFault)} />}
        {fault && <Button text={buttonText(config, "main-menu")} press={() => session.act(leaveGame)} />}
      </div>
    </Modal>
  );
}
