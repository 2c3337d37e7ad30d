import { TEXT_MODES } from "../../format/text/modes.ts";
import { addToLog } from "../dialog.ts";
import type { Game } from "../game.ts";
import type { TextState } from "../state.ts";
import { expectNumber, expectOneOf, expectString } from "../values/expect.ts";
import { clearDialog } from "./language/text.ts";
import type { CommandGroup } from "./table.ts";

const textOf = ({ state }: Game): TextState => state.text ??= {};

export function currentTextMode({ state, config }: Game): string {
  return state.text?.mode ?? config.common.dialogPanel.mode ?? "panel";
}

export function textMode(game: Game, mode: string): void {
  expectOneOf(mode, [...TEXT_MODES, ...game.config.common.dialogPanel.ownModes ?? []]);
  if (mode !== currentTextMode(game)) clearDialog(game);
  textOf(game).mode = mode;
}

export function newPage(game: Game): void {
  clearDialog(game);
}

export function bubbleAt(game: Game, target?: string | number, y?: number): void {
  textOf(game).anchor = y === undefined ? target?.toString() : [expectNumber(target), expectNumber(y)];
}

export function textBox(game: Game, action: string): void {
  const hides = expectOneOf(action, ["show", "hide"]) === "hide";
  textOf(game).hiddenAt = hides ? game.state.log.at(-1)?.serial : undefined;
}

/** The new part is an entry of its own, so that it alone is typed and announced, and rollback can take it away. */
export function appendText(game: Game, text: string, delay?: number, auto?: boolean): void {
  const { log, logStart } = game.state;
  const last = log.at(-1);
  const part = game.line(text);
  if (last && last.serial >= logStart && /narrate|talk|think/.test(last.kind)) {
    addToLog(game, { ...part, kind: last.kind, who: last.who, pose: last.pose, joins: true });
  } else addToLog(game, { ...part, kind: "narrate" });
  game.state.pause = { kind: "line", delay, auto };
}

export function flipFace(game: Game, who: string, flipped = true): void {
  const others = textOf(game).flipped?.filter((id) => id !== who) ?? [];
  textOf(game).flipped = flipped ? [...others, expectString(who)] : others;
}

export function continueIcon(game: Game, icon: string): void {
  textOf(game).icon = expectOneOf(icon, ["next", "done", "none"]);
}

export const textModeCommands: CommandGroup = {
  title: "Text modes",
  module: import.meta.url,
  commands: {
    text_mode: {
      run: textMode,
      params: ["mode: text-mode"],
      doc: "Shows the text as `panel`, `adv`, `nvl`, `bubble` or a mode of the game's own. A change starts a new page.",
    },
    new_page: { run: newPage, params: [], doc: "Starts an empty page. The history keeps the lines." },
    append_text: {
      run: appendText,
      params: ["text: string", "delay?: number", "auto?: boolean"],
      doc: "Continues the last line, with the same speaker. No space is added.",
    },
    bubble_at: {
      run: bubbleAt,
      params: ["target?: anchor|number", "y?: number"],
      doc: "Points bubbles at a character, a map entity, or `x y` in percent of the picture. Alone: at the speaker.",
    },
    text_box: {
      run: textBox,
      params: ["action: 'show'|'hide'"],
      doc: "Hides the text until the next line, or shows it.",
    },
    flip_face: { run: flipFace, params: ["character", "flipped?: boolean"], doc: "Mirrors a character's portrait." },
    continue_icon: {
      run: continueIcon,
      params: ["icon: 'next'|'done'|'none'"],
      doc: "The mark after a line that waits: an arrow, a square or nothing.",
    },
  },
};
