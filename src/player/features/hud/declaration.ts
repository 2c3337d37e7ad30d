import { type FeatureDeclaration, hasAny } from "../../declaration.ts";

export const hud: FeatureDeclaration = {
  module: new URL("./mod.tsx", import.meta.url),
  styles: ["style.css"],
  when: ({ config }) => hasAny(config.common.hudStats),
};
