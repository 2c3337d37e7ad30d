import type { FeatureDeclaration } from "../declaration.ts";

export const offline: FeatureDeclaration = {
  module: new URL("./mod.ts", import.meta.url),
  when: ({ config }) => config.publish?.offline,
};
