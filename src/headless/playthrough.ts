/** Plays a game without a browser. Lines, timers and save dialogs pass by themselves. */
import { Game } from "../engine/game.ts";
import type { Effect, Fault, Story } from "../engine/host.ts";
import { advance, elapse, newGame } from "../engine/inputs.ts";
import { showsLine } from "../engine/interpreter/pause.ts";
import { type FittedSave, loadFitted } from "../engine/save/load.ts";
import type { Pause, Value } from "../engine/state.ts";
import { passTime } from "../engine/world/mod.ts";
import { type Answer, give, type Input, isStop, objectionTo } from "./answers.ts";
import { type Outcome, withDice } from "./dice.ts";
import { beforeEachLine, LoopWatch } from "./program/loop_watch.ts";
import { isSpoken, sayLine, transcriptData, type TranscriptLine, transcriptText } from "./transcript.ts";
import { nextStretch, WorldTime } from "./world_time.ts";

/** How many lines and timers may pass in a row. A story that never asks anything would otherwise print for ever. */
export const MAX_PAUSES_WITHOUT_ANSWER = 1_000_000;

export interface Audience {
  /** Asked at each choice and field, and whenever no script runs. Nothing ends the playthrough. */
  answer(game: Game): Answer | undefined | Promise<Answer | undefined>;
  /**
   * Takes the next answer if it is of a kind that the game never prompts for: dice, a seed, or an interaction during
   * dialogue.
   */
  takeIf?(fits: (next: Answer) => boolean): Answer | undefined;
  record?(line: TranscriptLine): void;
  effect?(effect: Effect, game: Game): void;
  /** Receives the output of the `log` command, and the errors that a lenient game skips. */
  log?(values: Value[], error?: unknown): void;
  /** Called at every pause. Play continues with the game that it returns. */
  atPause?(game: Game): Promise<Game>;
  /** Gives the save to go on from, in place of a new game. Nothing ends the playthrough before it starts. */
  resume?(game: Game): Promise<FittedSave | undefined>;
}

/** Gives the run-time error, or the answer that did not fit, if one ended the playthrough. */
export async function playThrough(story: Story, seed: number, audience: Audience): Promise<Fault | undefined> {
  let skipped = 0;
  let hasShownLine = false;
  const [time, loops] = [new WorldTime(), new LoopWatch()];
  const take = <Key extends string>(key: Key, value?: unknown) =>
    audience.takeIf?.((next) =>
      typeof next === "object" && key in next && (value === undefined || Reflect.get(next, key) === value)
    ) as (Answer & Record<Key, never>) | undefined;
  const takeSeed = (): void => void (game.state.seed = (take("seed")?.seed ?? game.state.seed) | 0);
  const decide = (): Outcome | undefined => {
    const answer = take("dice");
    if (!answer) return undefined;
    takeSeed();
    loops.reset();
    return answer.dice;
  };
  let game: Game = new Game(withDice(story, decide), {
    now: () => Date.now() + skipped,
    effect(effect: Effect): void {
      const line = effect.type === "line" && sayLine(game.config, effect.entry);
      if (line) audience.record?.(line);
      hasShownLine ||= Boolean(line);
      if (effect.type === "log") audience.log?.(effect.values, effect.error);
      audience.effect?.(effect, game);
    },
  });
  beforeEachLine(game, (frame) => loops.see(game, frame));
  if (audience.resume) {
    const fitted = await audience.resume(game);
    if (!fitted) return undefined;
    fitted.state.seed = (take("seed")?.seed ?? fitted.state.seed) | 0;
    await game.act(loadFitted, fitted);
  } else await game.act(newGame, take("seed")?.seed ?? seed);
  for (let passed = 0, lines = 0; !game.fault; passed++) {
    await time.pass(game);
    if (game.fault) break;
    if (audience.atPause) game = await audience.atPause(game);
    const { pause, log } = game.state;
    // The line at which a save stands is in its log already, so the engine does not announce it.
    const waiting = audience.resume && !hasShownLine && showsLine(pause) && log.findLast(isSpoken);
    if (waiting) game.host.effect({ type: "line", entry: waiting });
    if (passed > MAX_PAUSES_WITHOUT_ANSWER) return pausedTooOften(game);
    let answer: Answer | undefined = pause?.kind === "line" ? take("line", ++lines) : undefined;
    if (!answer && passesByItself(pause)) {
      await passPause(game, (ms) => skipped += ms);
      continue;
    }
    if (pause?.kind === "choice") {
      audience.record?.({ choices: pause.options.map(({ text }) => transcriptText(game.config, text)) });
    }
    answer ??= await audience.answer(game);
    if (answer === undefined || (isStop(answer) && pause?.kind === "line")) {
      audience.record?.({ end: !pause, data: transcriptData(game.state.data) });
      return undefined;
    }
    const isLate = typeof answer === "object" && "line" in answer && pause?.kind !== "line";
    const objection = isLate ? `only ${lines} lines came` : objectionTo(game, answer);
    if (objection) return game.faultHere(`The answer ${JSON.stringify(answer)} does not fit: ${objection}.`);
    if (typeof answer !== "object") {
      audience.record?.(typeof answer === "number" ? { picked: answer } : { typed: answer });
    }
    takeSeed();
    loops.reset();
    passed = lines = 0;
    await give(game, answer as Input, time);
  }
  return game.fault;
}

export function passesByItself(pause: Pause | undefined): boolean {
  return pause !== undefined && pause.kind !== "choice" && pause.kind !== "text";
}

/** Advances past a line, or through part of a timer. `skip` receives the milliseconds that were skipped. */
export async function passPause(game: Game, skip: (ms: number) => void): Promise<void> {
  const { pause } = game.state;
  if (pause?.kind !== "timer" && pause?.kind !== "title") return await game.act(advance);
  const ms = nextStretch(game, pause.ms);
  skip(ms);
  if (game.state.world) await game.act(passTime, ms);
  if (game.state.pause === pause) await game.act(elapse, ms);
}

export function pausedTooOften(game: Game): Fault {
  return game.faultHere(`The story paused ${MAX_PAUSES_WITHOUT_ANSWER} times and asked nothing. It loops here.`);
}

/** An audience that uses up a list of answers of every kind. */
export function scripted(answers: Answer[]): Pick<Audience, "answer" | "takeIf"> {
  return {
    answer: answersFrom(answers),
    takeIf: (fits) => answers.length > 0 && fits(answers[0]) ? answers.shift() : undefined,
  };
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
