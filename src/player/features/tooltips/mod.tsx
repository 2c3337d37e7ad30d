import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Config, Tooltip } from "../../../format/config.ts";
import type { Feature, PartProps } from "../../feature.ts";
import { classes } from "../../ui/classes.ts";
import { ConfigText } from "../../ui/html.tsx";

const TOOLTIP_ID = "floating-tooltip";

export const feature: Feature = {
  Overlay: FloatingTooltip,
  markup: (html, { game }) => markKeywords(html, game.config.tooltips),
};

/** Wraps each known keyword. One that has no tooltip only loses its marks. */
export function markKeywords(html: string, { options, tooltips }: Config["tooltips"]): string {
  const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const suffix = options.useNewSystem && options.keywordsSuffix;
  const word = suffix ? `(.+?)${escape(suffix)}` : "([\\p{L}\\p{N}_]+)";
  return html.replace(new RegExp(escape(options.keywordsPrefix) + word, "gu"), (_, keyword: string) => {
    const index = tooltips.findIndex(({ keywords }) =>
      keywords.some((known) => known.toLowerCase() === keyword.toLowerCase())
    );
    if (index < 0) return keyword;
    return `<span class="highlighted-tooltip-keyword" tabindex="0" data-keyword="${index}" aria-describedby="${TOOLTIP_ID}">${keyword}</span>`;
  });
}

function FloatingTooltip({ session }: PartProps): VNode {
  const { options, tooltips } = session.game.config.tooltips;
  const [keyword, setKeyword] = useState<HTMLElement | null>(null);
  const box = useRef<HTMLDivElement>(null);
  const tooltip: Tooltip | undefined = keyword?.isConnected ? tooltips[Number(keyword.dataset.keyword)] : undefined;

  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const point = ({ target }: Event): void => {
      if (box.current!.contains(target as Node)) return;
      const found = (target as Element).closest<HTMLElement>("[data-keyword]");
      clearTimeout(timer);
      timer = setTimeout(() => setKeyword(found), found ? options.delay : 0);
    };
    addEventListener("pointerover", point);
    addEventListener("focusin", point);
    addEventListener("keydown", ({ key }) => key === "Tab" || setKeyword(null), true);
  }, []);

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
