import { valuesAt } from "../../source/data/walk.ts";
import type { ConfigPath, GameSource } from "../../source/game_source.ts";
import type { NameType } from "../../../engine/commands/table.ts";
import { assetPath, imagePath, portraitPath } from "../../../format/asset_paths.ts";
import type { Names } from "./names.ts";
import { checkSounds } from "./sounds.ts";

/** Where the config names other things. */
export const REFERENCES: [pattern: string, type: NameType | "portrait" | "font" | "mask" | "shader"][] = [
  ["common.saves.runOnReload", "label"],
  ["common.saves.recoveryLabel", "label"],
  ["common.saves.renamedLabels.*", "label"],
  ["common.saves.renamedMaps.*", "map"],
  ["common.gameFlow.labelToJumpOnScriptEnd", "label"],
  ["buttons.buttons.*.action", "label"],
  ["items.items.*.onUse.label", "label"],
  ["macros.macros.*.label", "label"],
  ["characters.config.playerCharacter", "character"],
  ["characters.config.gameCharacter", "character"],
  ["screens.screens.*.buttons.*", "button"],
  ["skillChecks.skillChecks.*.skill", "skill"],
  ["audio.options.defaultMusic", "sound"],
  ["audio.audioTriggers.*", "sound"],
  ["audio.dialogAudio.defaultAudio.soundOnNewLine", "sound"],
  ["audio.dialogAudio.characterAudio.*.soundOnNewLine", "sound"],
  ["audio.dialogAudio.defaultAudio.soundPerLetter.sound", "sound"],
  ["audio.dialogAudio.characterAudio.*.soundPerLetter.sound", "sound"],
  ["common.dialogPanel.mode", "text-mode"],
  ["common.images.*", "image"],
  ["common.hudStats.*.icon", "image"],
  ["common.saves.autosaveFeedback.backgroundImage", "image"],
  ["common.saves.autosaveFeedback.foregroundImage", "image"],
  ["screens.screens.*.background", "image"],
  ["buttons.buttons.*.background", "image"],
  ["items.items.*.icon", "image"],
  ["skills.skills.*.icon", "image"],
  ["achievements.achievements.*.icon", "image"],
  ["achievements.achievements.*.lockedIcon", "image"],
  ["preload.images.assets.*", "image"],
  ["preload.video.assets.*", "image"],
  ["stage.overlays.*.image", "image"],
  ["stage.distortions.*.normalMap", "image"],
  ["stage.transitions.*.mask", "mask"],
  ["stage.transitions.*.shader", "shader"],
  ["characters.characters.*.sprites.*", "portrait"],
  ["characters.characters.*.sprites.*.image", "portrait"],
  ["characters.characters.*.sprites.*.video", "portrait"],
  ["fonts.fontSets.*.*.files.*", "font"],
  ["fonts.fontSets.*.*.files.*.file", "font"],
];

/** Checks the labels, sounds and files that the config names, and gives the labels. Call it after the scripts. */
export function checkConfigReferences(source: GameSource, names: Names): string[] {
  const { config } = source;
  const labels: string[] = [];
  for (const [pattern, type] of REFERENCES) {
    for (const [path, name] of valuesAt(config, pattern.split("."))) {
      if (typeof name !== "string" || name === "") continue;
      const at = source.locate(path);
      if (type === "label") labels.push(name);
      if (type === "image" || type === "mask" || type === "shader") {
        if (name !== "@empty") names.files.check(imagePath(config, name), type, at);
      } else if (type === "portrait") {
        if (name !== "none") names.files.check(portraitPath(config, name), "image", at);
      } else if (type === "font") {
        names.files.check(assetPath(config, name), type, at);
      } else names.expect(type, name, at, type === "label" && canBeClicked(source, names, path) ? "error" : "warn");
    }
  }
  checkSounds(source, names);
  return labels;
}

/** Whether a player can meet this button or item. Leftovers of a template, which nothing shows, stop no build. */
function canBeClicked({ config }: GameSource, names: Names, [section, , id]: ConfigPath): boolean {
  if (section === "items") return names.used("item").has(String(id));
  return section === "buttons" &&
    ["default", ...names.used("screen")].some((screen) =>
      config.screens.screens[screen]?.buttons?.includes(String(id))
    );
}
