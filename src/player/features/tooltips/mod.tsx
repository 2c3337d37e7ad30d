import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Tooltip } from "../../../format/config/mod.ts";
import type { Feature, PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";
import { ConfigText } from "../../ui/html.tsx";
import { TOOLTIP_ID } from "./marks.ts";

const KEYWORD = "[data-keyword]";

export const feature: Feature = { Overlay: FloatingTooltip };

function FloatingTooltip({ session }: PartProps): VNode {
  const { options, tooltips } = session.game.config.tooltips;
  const [keyword, setKeyword] = useState<HTMLElement | null>(null);
  const box = useRef<HTMLDivElement>(null);
  const tooltip: Tooltip | undefined = keyword?.isConnected ? tooltips[Number(keyword.dataset.keyword)] : undefined;

  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const point = ({ target, type }: Event): void => {
      if (box.current!.contains(target as Node)) return;
      const element = target as Element;
      // A keyword in a button cannot have the focus itself, so its tooltip comes with the button's.
      const inButton = type === "focusin" && element.matches("button:focus-visible");
      const found = inButton ? element.querySelector<HTMLElement>(KEYWORD) : element.closest<HTMLElement>(KEYWORD);
      clearTimeout(timer);
      timer = setTimeout(() => setKeyword(found), found ? options.delay : 0);
    };
    addEventListener("pointerover", point);
    addEventListener("focusin", point);
    addEventListener("keydown", (event) => {
      // The Escape that closes a tooltip does nothing else.
      if (event.key === "Escape" && !box.current!.hidden) {
        event.stopImmediatePropagation();
        event.preventDefault();
      }
      if (event.key !== "Tab") setKeyword(null);
    }, true);
  }, []);

  useLayoutEffect(() => {
    for (const nested of document.querySelectorAll(`button ${KEYWORD}`)) nested.removeAttribute("tabindex");
  });

  useLayoutEffect(() => {
    if (!tooltip) return;
    const element = box.current!;
    // As a popover it also lies above an open dialog.
    element.showPopover?.();
    const margin = options.screenEdgesMinimumMargin ?? 8;
    const { left, top, bottom, width } = keyword!.getBoundingClientRect();
    const centred = left + (width - element.offsetWidth) / 2;
    const above = top - element.offsetHeight - 6;
    element.style.left = `${Math.max(margin, Math.min(centred, innerWidth - element.offsetWidth - margin))}px`;
    element.style.top = `${above < margin ? bottom + 6 : above}px`;
    return () => element.hidePopover?.();
  }, [keyword, tooltip]);

  const styling = { ...options.styling, ...tooltip?.styling };
  return (
    <div
      ref={box}
      id={TOOLTIP_ID}
      role="tooltip"
      popover="manual"
      hidden={!tooltip}
      class={classes("floating-tooltip", styling.cssClass)}
      style={{ width: `${options.width}px` }}
    >
      {tooltip && (
        <>
          <ConfigText
            session={session}
            class={classes("floating-tooltip-title", styling.titleCssClass)}
            html={tooltip.title}
          />
          {session.game.config.narrat && <hr />}
          <ConfigText
            session={session}
            class={classes("floating-tooltip-text", styling.textCssClass)}
            html={tooltip.description}
          />
        </>
      )}
    </div>
  );
}
