/** Lists the files that a label's stage commands need, so that the player can fetch them ahead. */
import { stageCommands } from "../../../engine/commands/stage.ts";
import { own } from "../../../engine/values/records.ts";
import { pictureOf, transitionOf } from "../../../engine/stage/names.ts";
import { imagePath } from "../../../format/asset_paths.ts";
import type { Config } from "../../../format/config/mod.ts";
import type { Expression, Label } from "../../../format/program.ts";
import { callOf } from "../listing.ts";
import { parseParam } from "../signature.ts";

export function notePictures(config: Config, label: Label): void {
  label.lines.forEach((line, index) => {
    for (const name of filesOf(config, callOf(line))) {
      (label.pictures ??= []).push([index, imagePath(config, name)]);
    }
  });
}

function filesOf(config: Config, expression: Expression): string[] {
  if (!Array.isArray(expression)) return [];
  const [keyword, ...args] = expression;
  const params = own(stageCommands.commands, keyword)?.params ?? [];
  return args.flatMap((arg, index) => {
    if (typeof arg !== "string" || !params[index]) return filesOf(config, arg);
    return keyword === "overlay_stop" ? [] : fileOf(config, parseParam(params[index]).types[0], arg, args[0]) ?? [];
  });
}

function fileOf(config: Config, type: string, name: string, who: Expression): string | undefined {
  if (type === "backdrop") return name === "none" ? undefined : name;
  if (type === "stage-pose") return typeof who === "string" ? pictureOf(config, who, name) : undefined;
  if (type === "overlay") return own(config.stage?.overlays, name)?.image;
  if (type === "distortion") return own(config.stage?.distortions, name)?.normalMap;
  if (type !== "stage-transition") return undefined;
  const transition = transitionOf(config, name);
  return transition.kind === "mask" ? transition.mask : transition.kind === "shader" ? transition.shader : undefined;
}
