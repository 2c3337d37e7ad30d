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
 * Shows a fault of the game. Without one, it says that the lazy chunk did not arrive, and can be closed. Whatever failed
 * to load is tried again, ever later. This dialog is in the first bundle, because it must show without a network.
 */
export function FaultDialog({ session }: PartProps): VNode {
  const { fault, config } = session.game;
  const isLoad = !fault || fault.kind === "load";
  const [tries, setTries] = useState(0);
  const [isSiteUp, setSiteUp] = useState(false);
  const again = async (): Promise<void> => {
    await (fault ? session.act(retry) : session.fetchLazy());
    setTries(tries + 1);
  };
  useLayoutEffect(() => {
    if (!isLoad) return;
    // If the page comes and the piece does not, a new release has most likely replaced it.
    fetch("", { method: "HEAD", cache: "no-store" }).then(({ ok }) => ok, () => false).then(setSiteUp);
    const timer = setTimeout(again, Math.min(FIRST_RETRY_MS * 2 ** tries, LONGEST_RETRY_MS));
    return () => clearTimeout(timer);
  }, [fault, tries]);
  return (
    <Modal session={session} title={fault ? "fault" : "loadFailed"} class="yes-no-modal" insists={Boolean(fault)}>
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
