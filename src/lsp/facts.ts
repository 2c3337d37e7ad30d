/** What a check learns of a game, as plain data that can leave the checker's thread. */
import type { Diagnostic, Position } from "../build/source/diagnostics.ts";
import type { Config } from "../format/config/mod.ts";
import type { Param } from "../build/script/signature.ts";

/** Something that a script can name. */
export interface Entry {
  name: string;
  /** One line of code, such as a signature. */
  detail?: string;
  /** Markdown. */
  doc?: string;
  at?: Position;
  /** Set if `at` is a value of the config, whose key stands before it. */
  isConfig?: boolean;
  /** The parameters, if the entry is a command. */
  params?: Param[];
  staged?: boolean;
}

export interface GameFacts {
  root: string;
  config: Config;
  scripts: string[];
  /** The total length of all scripts, in characters. */
  size: number;
  /** By `kindOf`: the argument types of the command table, `command` and `variable`. */
  entries: Map<string, Entry[]>;
  /** Where maps name labels. */
  labelUses: { name: string; at: Position }[];
}

export interface CheckRequest {
  game: string;
  /** The folders that may hold a site with this game, the nearest first. */
  sites: string[];
  unsaved: Map<string, string>;
}

export interface CheckResult {
  /** The folder that was checked. */
  folder: string;
  diagnostics: Diagnostic[];
  games: GameFacts[];
}

export function kindOf(type: string, owner?: string): string {
  return owner === undefined ? type : `${type} of ${owner}`;
}

/** Shows an author's text as it is. */
export function codeBlock(text: string, language = ""): string {
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}
