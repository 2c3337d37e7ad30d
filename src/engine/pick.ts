/** The answer to a choice. */
import { hashOf } from "../format/program.ts";
import { addToLog } from "./dialog.ts";
import type { Game } from "./game.ts";
import { answered } from "./inputs.ts";
import { goTo } from "./interpreter/call_stack.ts";
import { optionsOf } from "./interpreter/outline.ts";
import type { Worded } from "./language/wording.ts";
import { sketchOfLine } from "./save/excerpt.ts";
import { notePick } from "./seen_choices.ts";
import type { CallFrame, ChoiceOption } from "./state.ts";

/** How many locked options a save describes. An older one stays locked for as long as its own words are unchanged. */
const DESCRIBED_PICKS = 200;

/** Picks among the options shown, from 0. */
export function pick(game: Game, index: number): void {
  const { state, frame } = game;
  const options = state.pause?.kind === "choice" ? state.pause.options : [];
  const option = options[index];
  if (!option || option.locked) return;
  if (!frame) {
    // The choice came from a map's code, which reads the answer from the options.
    option.seen = true;
    answered(game, "Choice");
    return echo(game, option);
  }
  remember(game, frame, option);
  if (game.config.common.dialogPanel.showOldChoices) {
    const prompt = state.log.at(-1)!;
    prompt.oldChoices = options.map(({ text }) => text);
    if (option.wording) prompt.oldOptions = options;
  }
  answered(game, "Choice");
  // The option is kept for the next line, which makes its skill roll.
  frame.options = option.roll && [option];
  if (!option.roll) echo(game, option);
  goTo(frame, game.program.label(frame.label).lines.findIndex(([id]) => id === option.line) + 1);
}

function remember({ state, program, config }: Game, frame: CallFrame, picked: ChoiceOption): void {
  const label = program.label(frame.label);
  const prompt = label.lines[frame.line];
  notePick(state, hashOf(prompt[0]), hashOf(picked.line));
  if (!config.common.dialogPanel.lockSeenChoices) return;
  const options = optionsOf(label, frame.line);
  const described = Object.entries(state.lockedPicks ?? {}).slice(1 - DESCRIBED_PICKS);
  described.push([hashOf(prompt[0]) + hashOf(picked.line), {
    label: label.name,
    prompt: sketchOfLine(prompt),
    option: sketchOfLine(options.find(([id]) => id === picked.line)!),
    options: options.map(([id]) => hashOf(id)).join(" "),
  }]);
  state.lockedPicks = Object.fromEntries(described);
}

/** Repeats an answer as the player's line. */
function echo(game: Game, { text, wording }: Worded): void {
  if (text && game.config.common.dialogPanel.showChoiceOutcomes) {
    addToLog(game, {
      kind: "echo",
      who: game.config.characters.config.playerCharacter,
      text,
      ...wording && { wording },
    });
  }
}
