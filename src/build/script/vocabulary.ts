import type { GameSource } from "../source/game_source.ts";
import { ADDED_GROUPS, COMMAND_GROUPS } from "../../engine/commands/mod.ts";
import { stageCommands } from "../../engine/commands/stage.ts";
import type { CommandDefinition } from "../../format/author_commands.ts";
import { type Param, parseParam } from "./signature.ts";
import { isWord, type LabelSource, literalText, type Statement } from "./syntax/tree.ts";

/** A command that scripts may use. */
export interface Word {
  params: Param[];
  /** Set if it is a macro: the label that it calls. */
  label?: string;
  /** Set if it comes from the game's `commands.ts`. */
  authored?: boolean;
  /** Set if it comes from a narrat plugin, and so does nothing. */
  idle?: boolean;
  /** Set if it is a built-in command of the stage. */
  staged?: boolean;
}

/** A label that an edit has left alone is not searched again. */
const createdMacros = new WeakMap<LabelSource, [keyword: string, Word][]>();

/** The commands of one game, by keyword. Its own win over the built-in ones, so that a release never takes a name. */
export function vocabularyOf(
  labels: Map<string, LabelSource>,
  { config, pluginCommands, indirectPluginCommands }: GameSource,
  definitions: Record<string, CommandDefinition>,
): Map<string, Word> {
  const words = new Map<string, Word>();
  const idle: Word = { params: [parseParam("...args: any")], idle: true };
  for (const keyword of pluginCommands) words.set(keyword, idle);
  for (const group of COMMAND_GROUPS) {
    for (const [keyword, { params }] of Object.entries(group.commands)) {
      if (keyword.startsWith("#") || (ADDED_GROUPS.includes(group) && words.get(keyword)?.idle)) continue;
      const label = ADDED_GROUPS.includes(group) && labels.has(keyword) ? keyword : undefined;
      const staged = group === stageCommands && !label;
      words.set(keyword, { params: (label ? ["...args: any"] : params).map(parseParam), label, staged });
    }
  }
  for (const keyword of indirectPluginCommands) if (!words.has(keyword)) words.set(keyword, idle);
  for (const [keyword, { params = [] }] of Object.entries(definitions)) {
    words.set(keyword, { params: params.map(parseParam), authored: true });
  }
  for (const { keyword, label, options } of config.macros.macros) {
    const params = options?.map(({ name, type, optional = false }) => {
      const rest = type === "rest";
      return { name, types: [rest ? "any" : type], optional: optional || rest, rest };
    });
    words.set(keyword, { params: params ?? [parseParam("...args: any")], label });
  }
  for (const label of labels.values()) {
    if (!createdMacros.has(label)) createdMacros.set(label, addCreatedMacros(label.block, []));
    for (const [keyword, word] of createdMacros.get(label)!) words.set(keyword, word);
  }
  return words;
}

function addCreatedMacros(statements: Statement[], words: [string, Word][]): [string, Word][] {
  for (const { nodes, block } of statements) {
    addCreatedMacros(block, words);
    if (!isWord(nodes[0], "create_macro")) continue;
    const [keyword, label, ...names] = nodes.slice(1).map(literalText);
    const params = names.map((name = "value") => ({ name, types: ["any"], optional: false, rest: false }));
    if (keyword && label) words.push([keyword, { params, label }]);
  }
  return words;
}
