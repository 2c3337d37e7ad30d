import { hasAudio } from "../../../format/audio.ts";
import type { FeatureDeclaration } from "../../declaration.ts";

export const audio: FeatureDeclaration = {
  module: new URL("./mod.ts", import.meta.url),
  // Pages and maps may name a file that the audio config does not list.
  when: (game) => hasAudio(game.config) || game.hasPageAudio || (game.hasMaps && game.hasSoundFiles),
  fileArguments: { sound: "sound" },
};
