/** Queries over a story's whole program, for the tools that analyse more than the running line. */
import { COMMAND_GROUPS } from "../../engine/commands/mod.ts";
import type { Story } from "../../engine/host.ts";
import type { Label } from "../../format/program.ts";

/** A line of a file of the game folder. */
export interface ScriptLine {
  file: string;
  line: number;
}

export function placeIn({ file, line, lines }: Label, index: number): ScriptLine {
  return { file, line: line + (lines[index]?.[1] ?? 0) };
}

const ARGUMENT_TYPES = new Map(
  COMMAND_GROUPS.flatMap(({ commands }) => Object.entries(commands))
    .map(([keyword, { params }]) => [keyword, params.map((param) => param.replace(/.*: |\?$/, ""))]),
);

/** As the command table has it, such as `label` or `path`. */
export function typeOfArgument(keyword: string, index: number): string | undefined {
  return ARGUMENT_TYPES.get(keyword)?.[index];
}

/** By keyword, which argument is a text for the player to read. */
export const SHOWN_ARGUMENT: Readonly<Record<string, number>> = {
  narrate: 0,
  text_field: 0,
  text_field_prompt: 0,
  talk: 2,
  think: 2,
  "#ask": 3,
  "#option": 1,
  "#roll_option": 4,
};

/** Whether a script can read something outside the game's state: the clock, or variables of its own JavaScript. */
export function looksOutside({ commands }: Story): boolean {
  return Object.keys(commands).some((keyword) => /^(#js|#own |time_now$|(total|session)_playtime$)/.test(keyword));
}
