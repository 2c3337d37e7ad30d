import type { FeatureDeclaration } from "../../declaration.ts";

export const language: FeatureDeclaration = {
  module: new URL("./mod.ts", import.meta.url),
  styles: ["style.css"],
  when: (game) => game.hasTranslations,
  // Its rules for right-to-left text must overrule those of the text modes.
  order: 2,
};
