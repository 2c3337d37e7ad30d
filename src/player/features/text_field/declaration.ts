import type { FeatureDeclaration } from "../../declaration.ts";

export const textField: FeatureDeclaration = {
  module: new URL("./mod.tsx", import.meta.url),
  styles: ["style.css"],
  keywords: ["text_field", "text_field_prompt"],
};
