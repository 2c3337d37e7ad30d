import type { FeatureDeclaration } from "../../declaration.ts";

export const mapSounds: FeatureDeclaration = {
  module: new URL("./mod.ts", import.meta.url),
  when: (game) => game.hasMaps,
};
