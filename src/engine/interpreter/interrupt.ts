import type { Game } from "../game.ts";
import { showsLine } from "./pause.ts";
import type { Value } from "../state.ts";
import { call } from "./call.ts";

/** Runs a label, and then returns to the line that is being shown. */
export function interrupt(game: Game, label: string, args: Value[] = []): void {
  const { state } = game;
  const { pause } = state;
  call(game, label, args).interrupted = { pause, line: showsLine(pause) ? state.log.at(-1) : undefined };
  state.pause = undefined;
}
