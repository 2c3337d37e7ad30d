import type { ComponentChildren, VNode } from "preact";
import type { PartProps } from "../feature.ts";
import { buttonText, type TextId, TEXTS } from "../texts.ts";
import { useModal } from "./use_modal.ts";

interface ModalProps extends PartProps {
  title: TextId;
  /** Whether only its own buttons lead out of it. */
  insists?: boolean;
  children: ComponentChildren;
}

/** The frame of every dialog. */
export function Modal({ session, title, insists, children }: ModalProps): VNode {
  const ref = useModal();
  const dismiss = (): void => {
    if (insists) ref.current?.showModal();
    else if (ref.current) session.close();
  };
  return (
    <dialog
      ref={ref}
      class="modal-container"
      aria-labelledby="modal-title"
      onClose={dismiss}
      onClick={({ target }) => target === ref.current && dismiss()}
    >
      <div class="modal-header">
        <h2 id="modal-title" class="nrt-title">{session.game.text(buttonText(session.game.config, title))}</h2>
        {!insists && <button type="button" class="close-button" aria-label={TEXTS.close} onClick={dismiss}>×</button>}
      </div>
      <div class="modal-body" tabIndex={0}>{children}</div>
    </dialog>
  );
}
