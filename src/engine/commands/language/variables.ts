import type { Game } from "../../game.ts";
import { toPath, write } from "../../interpreter/variables.ts";
import { put } from "../../values/records.ts";
import type { Value } from "../../state.ts";
import type { CommandGroup } from "../table.ts";

export function set(game: Game, path: string, value: Value): void {
  write(game, toPath(path), () => value ?? undefined);
}

export function add(game: Game, path: string, amount: number): void {
  write(game, toPath(path), (old) => amount + (old as number || 0));
}

export function declare(game: Game, name: string, value: Value): void {
  put(game.frame!.locals, name, value ?? undefined);
}

export const variableCommands: CommandGroup = {
  title: "Variables",
  module: import.meta.url,
  commands: {
    set: { run: set, params: ["path", "value: any"], doc: "Stores a value." },
    add: { run: add, params: ["path", "amount: any"], doc: "Stores the amount plus the old value, or plus 0." },
    var: { run: declare, params: ["name: string", "value: any"], doc: "Makes a local for the rest of the label." },
  },
};
