import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { PartProps } from "../feature.ts";
import { buttonText, type TextId, TEXTS } from "../texts.ts";
import { classes } from "./classes.ts";
import { inNarratLayout } from "./narrat_layout.ts";
import { useModal } from "./use_modal.ts";

interface ModalProps extends PartProps {
  title: TextId;
  /** The class by which narrat's themes know this dialog. Our own layout leaves it out. */
  class?: string;
  /** Whether only its own buttons lead out of it. */
  insists?: boolean;
  children: ComponentChildren;
}

/** The frame of every dialog. In narrat's layout the `dialog` is a mask over the page, and the box is inside it. */
export function Modal({ session, title, insists, children, ...props }: ModalProps): VNode {
  const ref = useModal();
  const { game } = session;
  const isMasked = inNarratLayout(session);
  useLayoutEffect(() => {
    if (!isMasked) return;
    const { classList } = document.getElementById("narrat-app")!;
    classList.add("app-blurred-by-modal");
    return () => classList.remove("app-blurred-by-modal");
  }, [isMasked]);
  const dismiss = (): void => {
    if (insists) ref.current?.showModal();
    else if (ref.current) session.close();
  };
  const heading = game.text(buttonText(game.config, title));
  const close = !insists && (
    <button type="button" class="close-button" aria-label={TEXTS.close} onClick={dismiss}>×</button>
  );
  const body = <div class="modal-body" tabIndex={0}>{children}</div>;
  const hasOldNames = game.config.narrat?.root !== "narrat";
  return (
    <dialog
      ref={ref}
      class={isMasked ? "modal-mask" : "modal-container"}
      aria-labelledby="modal-title"
      onClose={dismiss}
      onClick={({ target }) => target === ref.current && dismiss()}
    >
      {isMasked
        ? (
          <div class={classes("modal-container nrt-card-4", hasOldNames && "card-4", props.class)}>
            <div class="modal-header">
              {close}
              <h3 id="modal-title" class={classes("nrt-title", hasOldNames && "title")} aria-level={2}>{heading}</h3>
            </div>
            {body}
          </div>
        )
        : (
          <>
            <div class="modal-header">
              <h2 id="modal-title" class="nrt-title">{heading}</h2>
              {close}
            </div>
            {body}
          </>
        )}
    </dialog>
  );
}
