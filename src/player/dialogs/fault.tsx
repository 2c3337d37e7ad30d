import type { VNode } from "preact";
import { leaveGame, retry, skipFault } from "../../engine/inputs.ts";
import { unmask } from "../../engine/typed_text.ts";
import type { PartProps } from "../feature.ts";
import { buttonText, TEXTS } from "../texts.ts";
import { Button, Modal } from "../ui/modal.tsx";

/** Part of the core, because it must also show when the network has failed. */
export function FaultDialog({ session }: PartProps): VNode | null {
  const { fault, config } = session.game;
  if (!fault) return null;
  return (
    <Modal session={session} title="fault" insists>
      <p class="fault" role="alert">
        {fault.file && <code>{fault.file}:{fault.line}</code>} {unmask(fault.message)}
      </p>
      <p>{TEXTS.saveKept}</p>
      <div class="modal-footer">
        {fault.kind === "load" && <Button text={TEXTS.retry} press={() => session.act(retry)} />}
        {fault.file && <Button text={TEXTS.skipLine} press={() => session.act(skipFault)} />}
        <Button text={buttonText(config, "main-menu")} press={() => session.act(leaveGame)} />
      </div>
    </Modal>
  );
}
