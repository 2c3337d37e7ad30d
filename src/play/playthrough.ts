/** Plays a game without a browser. Lines, timers and save dialogs pass by themselves. */
import { Game } from "../engine/game.ts";
import type { Effect, Fault, Story } from "../engine/host.ts";
import { advance, elapse, newGame } from "../engine/inputs.ts";
import type { Value } from "../engine/state.ts";
import { passTime } from "../engine/world/mod.ts";
import { type Answer, give, objectionTo } from "./answers.ts";
import { sayLine, transcriptData, type TranscriptLine, transcriptText } from "./transcript.ts";
import { nextStretch, WorldTime } from "./world_time.ts";

/** How many lines and timers may pass in a row. A story that never asks anything would otherwise print for ever. */
export const MAX_PAUSES_WITHOUT_ANSWER = 1_000_000;

export interface Audience {
  /** Asked at each choice and field, and whenever no script runs. Nothing ends the playthrough. */
  answer(game: Game): Answer | undefined | Promise<Answer | undefined>;
  record?(line: TranscriptLine): void;
  effect?(effect: Effect, game: Game): void;
  /** Hears the `log` command, and the faults that a lenient game passes over. */
  log?(values: Value[]): void;
  /** Called at every pause. The game that it gives is played on. */
  atPause?(game: Game): Promise<Game>;
}

/** Gives the run-time error, or the answer that did not fit, if one ended the playthrough. */
export async function playThrough(story: Story, seed: number, audience: Audience): Promise<Fault | undefined> {
  let skipped = 0;
  let game: Game = new Game(story, {
    now: () => Date.now() + skipped,
    effect(effect: Effect): void {
      const line = effect.type === "line" && sayLine(game.config, effect.entry);
      if (line) audience.record?.(line);
      if (effect.type === "log") audience.log?.(effect.values);
      audience.effect?.(effect, game);
    },
  });
  const time = new WorldTime();
  await game.act(newGame, seed);
  for (let passed = 0; !game.fault; passed++) {
    await time.pass(game);
    if (game.fault) break;
    if (audience.atPause) game = await audience.atPause(game);
    const { pause } = game.state;
    if (passed > MAX_PAUSES_WITHOUT_ANSWER) {
      return game.faultHere(`The story paused ${MAX_PAUSES_WITHOUT_ANSWER} times and asked nothing. It loops here.`);
    }
    if (pause?.kind === "line" || pause?.kind === "save") await game.act(advance);
    else if (pause?.kind === "timer" || pause?.kind === "title") {
      const ms = nextStretch(game, pause.ms);
      skipped += ms;
      if (game.state.world) await game.act(passTime, ms);
      if (game.state.pause === pause) await game.act(elapse, ms);
    } else {
      if (pause?.kind === "choice") {
        audience.record?.({ choices: pause.options.map(({ text }) => transcriptText(game.config, text)) });
      }
      const answer = await audience.answer(game);
      if (answer === undefined) {
        audience.record?.({ end: !pause, data: transcriptData(game.state.data) });
        return undefined;
      }
      const objection = objectionTo(game, answer);
      if (objection) return game.faultHere(`The answer ${JSON.stringify(answer)} does not fit: ${objection}.`);
      if (typeof answer !== "object") {
        audience.record?.(typeof answer === "number" ? { picked: answer } : { typed: answer });
      } else if ("press" in answer) time.press(game, answer.press);
      else if ("wait" in answer) time.wait(answer.wait);
      await give(game, answer);
      passed = 0;
    }
  }
  return game.fault;
}

/**
 * Uses up a list of answers. An option or text that is left when the script is over is not used, and neither is an
 * input for a map that the game has ended on.
 */
export function answersFrom(answers: Answer[]): Audience["answer"] {
  return ({ running, state: { world } }) => {
    const [next] = answers;
    const isUsable = typeof next === "object" && !(world && !world.player && ("press" in next || "wait" in next));
    return running || isUsable ? answers.shift() : undefined;
  };
}
