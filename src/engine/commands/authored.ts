/** How a game's own JavaScript becomes commands: its `commands.ts`, `run_js` and `call_js_method`. */
import type { CommandContext, CommandDefinition } from "../../format/author_commands.ts";
import { notify } from "../dialog.ts";
import type { Game } from "../game.ts";
import type { Command } from "../host.ts";
import { read, toPath, write } from "../interpreter/variables.ts";
import { nextRandom } from "../random.ts";
import type { Value } from "../state.ts";
import { callUnmasked } from "../values/typed_text.ts";

export function snippetCommand(snippets: ((...args: unknown[]) => unknown)[], index: number): Command {
  return (_, ...args) => callUnmasked(snippets[index], args);
}

export function ownCommand(definitions: Record<string, CommandDefinition>, name: string): Command {
  const { run } = definitions[name];
  return (game, ...args) => callUnmasked((...plain) => run(contextOf(game), ...plain as never[]), args);
}

function contextOf(game: Game): CommandContext {
  return {
    data: game.state.data,
    get: (path) => read(game, toPath(path), true),
    set: (path, value) => write(game, toPath(path), () => value as Value),
    random: () => nextRandom(game),
    notify: (text) => notify(game, text),
  };
}
