import { TEXT_MODES_FOLDER } from "../../../format/text/modes.ts";
import type { FeatureDeclaration } from "../../declaration.ts";

export const textModes: FeatureDeclaration = {
  module: new URL("./mod.tsx", import.meta.url),
  styles: ["style.css", "modes.css"],
  keywords: ["text_mode", "append_text", "text_box", "flip_face"],
  when: ({ config }) => config.common.dialogPanel.mode,
  components: { folder: TEXT_MODES_FOLDER, code: "text-mode" },
  // A mode restyles the portraits, the text field and the rest of the panel.
  order: 1,
};
