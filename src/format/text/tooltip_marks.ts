import type { TooltipOptions } from "../config/mod.ts";

/** Finds each marked keyword of a text, such as `@@bread`. Its one group is the keyword. */
export function tooltipMarks({ keywordsPrefix, keywordsSuffix, useNewSystem }: TooltipOptions): RegExp {
  const literally = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  const keyword = useNewSystem && keywordsSuffix ? `(.+?)${literally(keywordsSuffix)}` : "([\\p{L}\\p{N}_]+)";
  return new RegExp(literally(keywordsPrefix || "@@") + keyword, "gu");
}
