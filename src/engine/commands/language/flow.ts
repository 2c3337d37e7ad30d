import type { Game } from "../../game.ts";
import { leaveGame } from "../../inputs.ts";
import { leaveLabel } from "../../interpreter/call_stack.ts";
import { call } from "../../interpreter/call.ts";
import type { Value } from "../../state.ts";
import { unmask } from "../../values/typed_text.ts";
import type { CommandGroup } from "../table.ts";

export function jump(game: Game, label: string, ...args: Value[]): void {
  game.jump(String(label), args);
}

export function run(game: Game, label: string, ...args: Value[]): void {
  call(game, String(label), args);
}

export function giveBack(game: Game, value: Value): void {
  leaveLabel(game, value ?? undefined);
}

export function wait(game: Game, ms: number): void {
  game.state.pause = { kind: "timer", ms: Number(ms) || 0 };
}

export function menuReturn(game: Game): void {
  leaveGame(game);
}

export function log(game: Game, ...values: Value[]): void {
  game.host.effect({ type: "log", values: values.map(unmask) });
}

export function fault(_: Game, message: string): never {
  throw new Error(message);
}

export const flowCommands: CommandGroup = {
  title: "Flow",
  module: import.meta.url,
  commands: {
    "#fault": { run: fault, params: [], doc: "Stands for a line with an error." },
    jump: { run: jump, params: ["label", "...args: any"], doc: "Drops every running label, and runs this one." },
    run: { run, params: ["label", "...args: any"], doc: "Calls the label, and gives what it returns." },
    return: { run: giveBack, params: ["value?: any"], doc: "Leaves the label with a result." },
    wait: { run: wait, params: ["ms: number"], doc: "Pauses." },
    menu_return: { run: menuReturn, params: [], doc: "Drops the game, and shows the title menu." },
    log: { run: log, params: ["...values: any"], doc: "Prints to the console." },
    create_macro: {
      params: ["keyword: string", "label", "...params: string"],
      doc: "Adds a command that calls the label. It holds for the whole game, wherever the line stands.",
    },
  },
};
