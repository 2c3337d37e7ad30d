import { COMMAND_GROUPS } from "../../engine/commands/mod.ts";
import { TEMPLATE } from "../../format/program.ts";
import { FEATURES } from "../link/features.ts";
import { callsOn, labelsIn } from "../script/listing.ts";
import type { CompiledGame } from "../script/mod.ts";
import { parseParam } from "../script/signature.ts";
import { PICTURE_FILE, SOUND_FILE } from "../source/layout/files.ts";

const PATTERNS = { picture: PICTURE_FILE, sound: SOUND_FILE };

/** The kinds of file for which a script works out a whole name, which a player may even have typed. */
export function computedKinds(compiled: CompiledGame | undefined): Set<RegExp> {
  const fileTypes = new Map(FEATURES.flatMap(({ fileArguments = {} }) => Object.entries(fileArguments)));
  const commands = new Map(COMMAND_GROUPS.flatMap(({ commands }) => Object.entries(commands)));
  const kinds = new Set<RegExp>();
  for (const [keyword, ...args] of callsOn(labelsIn(compiled?.resources ?? {}).flatMap(({ lines }) => lines))) {
    args.forEach((arg, index) => {
      const param = Array.isArray(arg) && commands.get(keyword)?.params[index];
      const kind = param && fileTypes.get(parseParam(param).types[0]);
      if (!kind) return;
      const text = arg[0] === TEMPLATE ? String(arg[1]) : "%{}";
      if (text.includes("%{") && !PATTERNS[kind].test(text)) kinds.add(PATTERNS[kind]);
    });
  }
  return kinds;
}
