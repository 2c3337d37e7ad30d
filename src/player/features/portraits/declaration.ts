import { type FeatureDeclaration, hasAny } from "../../declaration.ts";

export const portraits: FeatureDeclaration = {
  module: new URL("./mod.tsx", import.meta.url),
  styles: ["style.css"],
  when: ({ config }) => Object.values(config.characters.characters).some(({ sprites }) => hasAny(sprites)),
};
