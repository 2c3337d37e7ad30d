import { stageCommands } from "../../../engine/commands/stage.ts";
import type { FeatureDeclaration } from "../../declaration.ts";

export const stage: FeatureDeclaration = {
  module: new URL("./mod.tsx", import.meta.url),
  styles: ["../screens/layout.css", "style.css"],
  keywords: Object.keys(stageCommands.commands),
  fileArguments: { "backdrop": "picture", "stage-pose": "picture" },
  order: -1,
};
