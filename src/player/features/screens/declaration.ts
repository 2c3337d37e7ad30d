import type { FeatureDeclaration } from "../../declaration.ts";

export const screens: FeatureDeclaration = {
  module: new URL("./mod.tsx", import.meta.url),
  styles: ["layout.css", "style.css"],
  keywords: ["create_sprite", "create_object"],
  when: ({ config }) =>
    Object.values(config.screens.screens).some(({ background, buttons }) => background !== "@empty" || buttons?.length),
  fileArguments: { image: "picture" },
  // Screens lie under maps, and maps under the stage.
  order: -3,
};
