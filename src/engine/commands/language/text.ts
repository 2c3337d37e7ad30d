import { addToLog, nextSerial } from "../../dialog.ts";
import type { Game } from "../../game.ts";
import type { CommandGroup } from "../table.ts";

export function talk(game: Game, who: string, pose: string, text: string, delay?: number, auto?: boolean): void {
  addToLog(game, { kind: "talk", who, pose, ...game.line(text) });
  game.state.pause = { kind: "line", delay, auto };
}

export function think(game: Game, who: string, pose: string, text: string, delay?: number, auto?: boolean): void {
  addToLog(game, { kind: "think", who, pose, ...game.line(text) });
  game.state.pause = { kind: "line", delay, auto };
}

export function narrate(game: Game, text: string, delay?: number, auto?: boolean): void {
  addToLog(game, { kind: "narrate", ...game.line(text) });
  game.state.pause = { kind: "line", delay, auto };
}

export function textField(game: Game, prompt: string): void {
  narrate(game, prompt);
  game.state.pause = { kind: "text" };
}

export function textFieldPrompt(game: Game, prompt: string): void {
  addToLog(game, { kind: "narrate", ...game.line(prompt) });
}

export function clearDialog({ state }: Game): void {
  state.logStart = nextSerial(state);
}

export const textCommands: CommandGroup = {
  title: "Text",
  module: import.meta.url,
  commands: {
    talk: {
      run: talk,
      params: ["character", "pose", "text: string", "delay?: number", "auto?: boolean"],
      doc: "A character's line, in quotation marks. It can be passed after `delay` ms; with `auto` it passes itself.",
    },
    think: {
      run: think,
      params: ["character", "pose", "text: string", "delay?: number", "auto?: boolean"],
      doc: "Like `talk`, without the marks.",
    },
    narrate: {
      run: narrate,
      params: ["text: string", "delay?: number", "auto?: boolean"],
      doc: "Narration, as is a line that is only a quoted string.",
    },
    text_field: { run: textField, params: ["prompt: string"], doc: "Asks for a text, and gives it." },
    text_field_prompt: { run: textFieldPrompt, params: ["prompt: string"], doc: "Shows a prompt, and does not wait." },
    clear_dialog: { run: clearDialog, params: [], doc: "Hides the lines so far. The history brings them back." },
  },
};
