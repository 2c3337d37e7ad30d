import type { FeatureDeclaration } from "../../declaration.ts";

export const chapterCard: FeatureDeclaration = {
  module: new URL("./mod.tsx", import.meta.url),
  styles: ["style.css"],
  keywords: ["change_scene"],
};
