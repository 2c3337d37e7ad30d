import type { VNode } from "preact";
import type { PartProps } from "../../feature.ts";
import { isHotkey } from "../../input/hotkeys.ts";
import { useModal } from "../../ui/use_modal.ts";
import { MODE_TEXTS } from "./texts.ts";

/** A dialog that cannot be seen. As any dialog, it holds the story still and takes the next press for itself. */
export function HiddenInterface({ session }: PartProps): VNode {
  const ref = useModal();
  const show = (): unknown => ref.current && session.close();
  const onKeyDown = (event: KeyboardEvent): void => {
    // These are how a player takes a screenshot.
    if (!isHotkey(event) || /^(Shift|PrintScreen)$/.test(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) show();
  };
  return (
    <dialog ref={ref} class="interface-hidden" aria-label={MODE_TEXTS.picture} onClose={show} onKeyDown={onKeyDown}>
      <button type="button" class="close-button" aria-label={MODE_TEXTS.show} onClick={show} />
    </dialog>
  );
}
