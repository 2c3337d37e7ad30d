import type { FeatureDeclaration } from "../../declaration.ts";

/** Any text may hold a tag, also one that a command computes, so every game has this. */
export const richText: FeatureDeclaration = {
  module: new URL("./mod.ts", import.meta.url),
  styles: ["style.css"],
  when: () => true,
  // Tooltips look for whole words, which this may cut into letters.
  order: 3,
};
