import { dirname } from "node:path";
import { ownSource } from "../source/own_source.ts";
import { bundleAuthorCode, moduleUrl } from "../source/code/bundle.ts";
import { type Report, startOf } from "../source/diagnostics.ts";
import { findWords, reread } from "../source/places.ts";
import { didYouMean } from "../source/suggest.ts";
import type { CommandDefinition } from "../../format/author_commands.ts";
import { PARAM_TYPES, parseParam } from "./signature.ts";

/** A game's `commands.ts`. */
export interface OwnCommands {
  /** The module with all that it imports, as JavaScript. */
  code: string;
  definitions: Record<string, CommandDefinition>;
}

export const NO_OWN_COMMANDS: OwnCommands = { code: "", definitions: {} };

/** Bundles the module, and loads it to learn its commands. */
export async function loadOwnCommands(file: string, report: Report): Promise<OwnCommands> {
  const alias = { "storykiln/commands": ownSource("format/author_commands.ts") };
  const blame = { code: "own-command", at: startOf(file) };
  const code = await bundleAuthorCode(dirname(file), { entryPoints: [file], alias }, report, blame);
  if (code === undefined) return NO_OWN_COMMANDS;
  let exported: unknown;
  try {
    exported = (await import(moduleUrl(code))).default;
  } catch (error) {
    const message = `The module fails as it loads: ${error}. Use the browser only inside a command's "run".`;
    report.error(startOf(file), "own-command", message);
    return NO_OWN_COMMANDS;
  }
  if (typeof exported !== "object" || exported === null) {
    report.error(startOf(file), "own-command", "The default export must be an object of commands by keyword.");
    return NO_OWN_COMMANDS;
  }
  const valid = Object.entries(exported).filter(([keyword, definition]) => {
    const fault = faultOf(keyword, definition);
    if (fault) report.error(findWords(reread(file), keyword), "own-command", fault);
    return !fault;
  });
  return { code, definitions: Object.fromEntries(valid) };
}

function faultOf(keyword: string, definition: Partial<CommandDefinition> | null): string | undefined {
  if (!/^[^\s()"'$#][^\s()"']*$/.test(keyword)) return `"${keyword}" cannot be written as a command in a script.`;
  if (typeof definition?.run !== "function") return `The command "${keyword}" needs a function "run".`;
  const { params = [] } = definition;
  if (!Array.isArray(params) || params.some((param) => typeof param !== "string")) {
    return `The "params" of "${keyword}" must be a list of strings such as "amount: number".`;
  }
  const unknown = params.flatMap((param) => parseParam(param).types)
    .find((type) => !PARAM_TYPES.includes(type) && !/^'.+'$/.test(type));
  if (unknown !== undefined) {
    return `"${keyword}" has the unknown type "${unknown}".${didYouMean(unknown, PARAM_TYPES)}`;
  }
}
