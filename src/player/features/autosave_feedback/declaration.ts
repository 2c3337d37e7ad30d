import type { FeatureDeclaration } from "../../declaration.ts";

export const autosaveFeedback: FeatureDeclaration = {
  module: new URL("./mod.tsx", import.meta.url),
  styles: ["style.css"],
  when: ({ config: { common: { saves } } }) => saves.autosaveFeedback?.enabled && !saves.disabled,
};
