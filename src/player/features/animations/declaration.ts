import type { FeatureDeclaration } from "../../declaration.ts";

export const animations: FeatureDeclaration = {
  module: new URL("./mod.ts", import.meta.url),
  keywords: ["animate", "animate_wait"],
};
