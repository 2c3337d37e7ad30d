import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { PartProps } from "../feature.ts";
import { buttonText, type TextId, TEXTS } from "../texts.ts";

interface ModalProps extends PartProps {
  title: TextId;
  /** Whether only its own buttons lead out of it. */
  insists?: boolean;
  children: ComponentChildren;
}

/** The frame of every dialog. The browser keeps the focus inside it, and gives it back afterwards. */
export function Modal({ session, title, insists, children }: ModalProps): VNode {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current!;
    dialog.showModal();
    return () => dialog.close();
  }, []);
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

export function Button({ text, press }: { text: string; press: () => unknown }): VNode {
  return <button type="button" class="nrt-button button" onClick={press}>{text}</button>;
}
