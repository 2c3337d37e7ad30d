/** Gives a compiled game the commands that it uses: as a module's text for the player, and as functions for the build. */
import { fileURLToPath } from "node:url";
import { ownSource } from "../source/own_source.ts";
import { moduleUrl } from "../source/code/bundle.ts";
import { fromDefinition, fromFunction } from "../../engine/commands/authored.ts";
import { COMMAND_GROUPS } from "../../engine/commands/mod.ts";
import type { Command } from "../../engine/host.ts";
import type { Value } from "../../engine/state.ts";
import type { GameContext } from "./compile/context.ts";
import { authoredKeyword } from "./compile/expression.ts";
import type { OwnCommands } from "./own_commands.ts";

function* usedBuiltIns({ keywords }: GameContext): Generator<{ keyword: string; run: Command; module: string }> {
  for (const { module, commands } of COMMAND_GROUPS) {
    for (const [keyword, { run }] of Object.entries(commands)) {
      if (run && keywords.has(keyword)) yield { keyword, run, module };
    }
  }
}

function usedOwn({ keywords }: GameContext, { definitions }: OwnCommands): string[] {
  return Object.keys(definitions).filter((keyword) => keywords.has(authoredKeyword(keyword)));
}

/** The snippets are a module of their own, so that the names in them can only mean globals. */
function snippetsUrl({ snippets }: GameContext): string {
  return moduleUrl(`export default [${[...snippets.keys()].join(",\n")}];`);
}

/** JavaScript statements that define `const commands`. */
export function commandsSource(context: GameContext, own: OwnCommands): string {
  const quote = JSON.stringify;
  const imports: string[] = [];
  const entries: string[] = [];
  for (const { keyword, run, module } of usedBuiltIns(context)) {
    const name = `command${entries.length}`;
    imports.push(`import { ${run.name} as ${name} } from ${quote(fileURLToPath(module))};`);
    entries.push(`${quote(keyword)}: ${name}`);
  }
  const builtIns = entries.length;
  for (const keyword of usedOwn(context, own)) {
    entries.push(`${quote(authoredKeyword(keyword))}: fromDefinition(ownCommands[${quote(keyword)}])`);
  }
  if (entries.length > builtIns) imports.push(`import ownCommands from ${quote(moduleUrl(own.code))};`);
  [...context.snippets.values()].forEach((keyword, index) => {
    entries.push(`${quote(keyword)}: fromFunction(snippets[${index}])`);
  });
  if (context.snippets.size > 0) imports.push(`import snippets from ${quote(snippetsUrl(context))};`);
  if (entries.length > builtIns) {
    const path = ownSource("engine/commands/authored.ts");
    imports.push(`import { fromDefinition, fromFunction } from ${quote(path)};`);
  }
  return `${imports.join("\n")}\nconst commands = { ${entries.join(", ")} };\n`;
}

export async function loadCommands(context: GameContext, own: OwnCommands): Promise<Record<string, Command>> {
  const commands: Record<string, Command> = {};
  for (const { keyword, run } of usedBuiltIns(context)) commands[keyword] = run;
  for (const keyword of usedOwn(context, own)) {
    commands[authoredKeyword(keyword)] = fromDefinition(own.definitions[keyword]);
  }
  if (context.snippets.size > 0) {
    const functions = (await import(snippetsUrl(context))).default;
    [...context.snippets].forEach(([code, keyword], index) => {
      const run = fromFunction(functions[index]);
      commands[keyword] = /\b(document|window)\b/.test(code) ? withoutPage(run) : run;
    });
  }
  return commands;
}

/** Outside a browser there is no page, and code that needs one must not end the story. */
function withoutPage(run: Command): Command {
  return async (game, ...args) => {
    try {
      return await run(game, ...args) as Value;
    } catch (error) {
      if (!(error instanceof ReferenceError || error instanceof TypeError)) throw error;
      game.host.effect({ type: "log", values: [`JavaScript that needs a browser was passed over: ${error.message}`] });
    }
  };
}
