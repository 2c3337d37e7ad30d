import type { FeatureDeclaration } from "../../declaration.ts";

export const narratLook: FeatureDeclaration = {
  module: new URL("./mod.ts", import.meta.url),
  styles: ["styles/all.css"],
  when: ({ config }) => config.narrat,
  // It restyles every other feature.
  order: 2,
};
