import type { FeatureDeclaration } from "../declaration.ts";

export const world: FeatureDeclaration = {
  module: new URL("./mod.tsx", import.meta.url),
  styles: ["../styles/filled.css"],
  when: (game) => game.hasMaps,
  order: -2,
};
