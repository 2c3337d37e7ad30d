import { tooltipMarks } from "../../../format/text/tooltip_marks.ts";
import type { Config } from "../../../format/config/mod.ts";
import type { Feature } from "../../feature.ts";

export const TOOLTIP_ID = "floating-tooltip";

export const feature: Feature = {
  markup: (html, { game }) => markKeywords(html, game.config.tooltips, (word) => game.text(word)),
};

/** Wraps each known keyword. One that has no tooltip only loses its marks, and the inside of a tag is left alone. */
export function markKeywords(
  html: string,
  { options, tooltips }: Config["tooltips"],
  translate: (keyword: string) => string = String,
): string {
  const markOrTag = new RegExp(`${tooltipMarks(options).source}|<[A-Za-z][^<>]*>`, "gu");
  return html.replace(markOrTag, (tag, keyword: string | undefined) => {
    if (keyword === undefined) return tag;
    const index = tooltips.findIndex(({ keywords }) =>
      keywords.some((known) => [known, translate(known)].some((word) => word.toLowerCase() === keyword.toLowerCase()))
    );
    if (index < 0) return keyword;
    return `<span class="highlighted-tooltip-keyword" tabindex="0" data-keyword="${index}" aria-describedby="${TOOLTIP_ID}">${keyword}</span>`;
  });
}
