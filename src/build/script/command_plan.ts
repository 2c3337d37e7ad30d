/** Plans the commands of a compiled game: the built-in ones that it uses, its own, and its inline JavaScript. */
import { COMMAND_GROUPS } from "../../engine/commands/mod.ts";
import { Call, GameModule, Import, type Plan } from "../source/code/plan.ts";
import { ownName } from "../source/own_source.ts";
import type { GameContext } from "./compile/context.ts";
import { authoredKeyword } from "./compile/expression.ts";
import type { OwnCommands } from "./own_commands.ts";

const AUTHORED = "engine/commands/authored.ts";

/** The modules that hold every command a script can use. */
export const COMMAND_MODULES: readonly string[] = [...COMMAND_GROUPS.map(({ module }) => ownName(module)), AUTHORED];

/** Gives a plan for each keyword of the program. */
export function planCommands({ keywords, snippets }: GameContext, own: OwnCommands): Record<string, Plan> {
  const commands: Record<string, Plan> = {};
  for (const group of COMMAND_GROUPS) {
    for (const [keyword, { run }] of Object.entries(group.commands)) {
      if (run && keywords.has(keyword)) commands[keyword] = new Import(ownName(group.module), run.name);
    }
  }
  const definitions = new GameModule(own.code);
  for (const name of Object.keys(own.definitions)) {
    const keyword = authoredKeyword(name);
    if (keywords.has(keyword)) commands[keyword] = new Call(new Import(AUTHORED, "ownCommand"), definitions, name);
  }
  // The snippets are a module of their own, so that the names in them can only mean globals.
  const functions = new GameModule(`export default [${[...snippets.keys()].join(",\n")}];`);
  [...snippets.values()].forEach((keyword, index) => {
    commands[keyword] = new Call(new Import(AUTHORED, "snippetCommand"), functions, index);
  });
  return commands;
}
