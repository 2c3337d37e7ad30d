import type { FeatureDeclaration } from "../../declaration.ts";

export const tooltips: FeatureDeclaration = {
  module: new URL("./mod.tsx", import.meta.url),
  styles: ["style.css"],
  when: ({ config }) => config.tooltips.tooltips.length > 0,
};

/** A marked keyword without a tooltip loses its marks, in any text of any game. */
export const keywordMarks: FeatureDeclaration = { module: new URL("./marks.ts", import.meta.url), when: () => true };
