/** The answer to a choice. It is apart from the other inputs so that it can be loaded separately. */
import { choiceKey } from "./commands/language/choices.ts";
import { addToLog } from "./dialog.ts";
import type { Game } from "./game.ts";
import { answered } from "./inputs.ts";
import { goTo } from "./interpreter/call_stack.ts";
import type { Worded } from "./language/wording.ts";

/** How many different options count as seen, so that a save does not grow with the time played. */
const REMEMBERED_PICKS = 2000;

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
  const key = choiceKey(game, option);
  state.seenChoices = (state.seenChoices.replace(key, "") + key).slice(-REMEMBERED_PICKS * key.length);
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
