import type { FeatureDeclaration } from "../../declaration.ts";

export const checks: FeatureDeclaration = {
  module: new URL("./mod.tsx", import.meta.url),
  styles: ["style.css"],
  keywords: ["roll", "#roll_option"],
};
