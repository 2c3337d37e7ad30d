/** Wraps one real game. It makes a move, runs until the game next waits, and can be restored to any such point. */
import { Game } from "../../engine/game.ts";
import type { Effect, Story } from "../../engine/host.ts";
import { newGame } from "../../engine/inputs.ts";
import { Runaway } from "../../engine/interpreter/call_stack.ts";
import { configChanges, configOf } from "../../engine/save/config_changes.ts";
import { pack } from "../../engine/save/encoding/pack.ts";
import { unpack } from "../../engine/save/encoding/unpack.ts";
import type { CallFrame, GameState, Profile } from "../../engine/state.ts";
import { canWalk, currentMap, openedMap, sleepTime, STEP_MS } from "../../engine/world/mod.ts";
import type { Packed } from "../../format/save.ts";
import { give, type Input, interactions } from "../answers.ts";
import { type Outcome, type Throw, withDice } from "../dice.ts";
import { MAX_PAUSES_WITHOUT_ANSWER, passesByItself, passPause, pausedTooOften } from "../playthrough.ts";
import type { Liveness } from "../program/liveness.ts";
import { beforeEachLine, LoopWatch } from "../program/loop_watch.ts";
import { WorldTime } from "../world_time.ts";
import { type Condition, withConditions } from "./conditions.ts";
import type { Coverage } from "./coverage.ts";
import { Way } from "./endings.ts";
import { emptyChoice, type Incident, incidentOf, loggedIncident, withoutLog } from "./incidents.ts";
import type { Move } from "./moves.ts";

export const FIRST_SEED = 1;
/** The clock starts here for every move, so that two playtests agree. */
const EPOCH = Date.UTC(2025, 0, 1, 12);
/** Once a label has hit the engine's line limit, later runs of it are abandoned after this many lines. */
const LINES_IN_KNOWN_LOOP = 5000;
/** Thrown to stop the script before a command. Like any fault, it leaves the state consistent. */
const HALT = new Runaway("halt");

/** What came of a move. */
export interface Result {
  /** How many of its inputs were given: a walk ends where something stops it. */
  given: number;
  /** How many lines were shown after the last of them. */
  lines: number;
  incidents: Incident[];
  /** Whether the game cannot go on. */
  isBroken?: boolean;
  /** Whether the game's own code drew a random number. */
  hasDrawn?: boolean;
  /** Names what could not be explored completely. */
  sampled?: string;
  nearer: Set<Condition>;
  /** The last line that was said, or else the last that ran. */
  last?: { label?: string; line: number; text?: string };
  way: Way;
}

export class Runner {
  readonly game: Game;
  readonly time = new WorldTime();
  /** The random draw that the script has halted before, and the keyword of its command. */
  due?: [Throw, string];
  /** The maps that the player has been on. */
  readonly maps = new Set<string>();
  /** Lines run and steps of time: a measure of work that is the same on every machine. */
  work = 0;
  readonly #loops: LoopWatch;
  readonly #runaways = new Set<string>();
  #result!: Result;
  #outcome?: Outcome;
  #skipped = 0;
  #lineNumber = 0;
  #workBefore = 0;

  constructor(story: Story, readonly coverage: Coverage, liveness: Liveness) {
    this.#loops = new LoopWatch(liveness);
    const watched = withConditions(withoutLog(story), () => this.#lineNumber, (one) => this.#result.nearer.add(one));
    const host = { now: () => EPOCH + this.#skipped, effect: (effect: Effect) => this.#hear(effect) };
    this.game = new Game(withDice(watched, (...due) => this.#decide(due)), host);
    beforeEachLine(this.game, (frame) => this.#see(frame));
  }

  /**
   * Packs the state as a save does, without the history. It returns `undefined` while code awaits a promise, which
   * cannot be saved.
   */
  snapshot(): Packed | undefined {
    const { game } = this;
    if (openedMap(game)?.waits.size) return undefined;
    const { state, profile } = game;
    for (const frame of state.stack) frame.ran = undefined;
    const seenChoices = game.config.common.dialogPanel.lockSeenChoices ? state.seenChoices : "";
    const kept = {
      ...state,
      log: state.log.slice(-1),
      left: undefined,
      lockedPicks: undefined,
      seenChoices,
      configChanges: configChanges(game),
    };
    return pack([kept, profile, this.time.rest]);
  }

  restore(snapshot: Packed): void {
    const { game } = this;
    [game.state, game.profile, this.time.rest] = unpack(snapshot) as [GameState, Profile, WorldTime["rest"]];
    if (game.isConfigExposed || game.state.configChanges) game.config = configOf(game, game.state);
    game.fault = undefined;
    currentMap(game);
  }

  /** Without a move, it starts a new game. */
  async play(move: Move | undefined, seed = move?.seed ?? FIRST_SEED): Promise<Result> {
    const { game } = this;
    const result: Result = this.#result = { given: 0, lines: 0, incidents: [], way: new Way(), nearer: new Set() };
    this.#outcome = move?.dice;
    this.#workBefore = this.work;
    const skipped = this.#skipped;
    this.due = undefined;
    game.state.seed = seed;
    if (!move) {
      game.profile = { globalSaveData: {}, achievements: {}, settings: {} };
      this.time.rest = [0, []];
      await this.#runOn(() => game.act(newGame, seed));
    } else if (move.inputs) await this.#give(move.inputs);
    else await this.#runOn(() => move.dice === undefined ? this.#passPause() : game.act(() => {}));
    if (game.fault && !this.due) {
      result.isBroken = true;
      if (game.fault.message !== HALT.message) result.incidents.push(incidentOf(game.fault));
      const isSlow = result.incidents.at(-1)?.code === "endless-loop" && this.work - this.#workBefore > 50_000;
      if (isSlow && game.frame) this.#runaways.add(game.frame.label);
    }
    game.fault = undefined;
    // A script that loops while it waits for a click is not at fault. No answer can time that click, so it counts as
    // unexplored.
    if (result.incidents.at(-1)?.code === "endless-loop" && this.#skipped > skipped && interactions(game).length > 0) {
      result.incidents.pop();
      result.sampled = "clicks during a wait";
    }
    result.hasDrawn = game.state.seed !== seed && game.state.scene === "playing";
    game.story.world?.beforeSave(game);
    return result;
  }

  async #give(inputs: Input[]): Promise<void> {
    const { game } = this;
    const player = game.state.world?.player;
    for (const input of inputs) {
      this.#result.given++;
      this.#result.lines = 0;
      await this.#runOn(() => give(game, input, this.time));
      if (!canWalk(game) || game.state.world?.player !== player) return;
    }
  }

  async #runOn(start: () => Promise<void>): Promise<void> {
    const { game } = this;
    this.#loops.reset();
    await start();
    for (let passed = 0; !game.fault; passed++) {
      this.work++;
      const before = game.state.world?.time ?? 0;
      await this.time.pass(game);
      const live = openedMap(game);
      if (live && sleepTime(live) === 0) this.work += Math.max(0, Math.round((live.world.time - before) / STEP_MS));
      const { pause, world } = game.state;
      if (world?.player) this.maps.add(world.player.map);
      if (game.fault || !passesByItself(pause)) return;
      if (passed > MAX_PAUSES_WITHOUT_ANSWER) return void (game.fault = pausedTooOften(game));
      if (pause!.kind === "line") {
        this.#result.lines++;
        const incident = emptyChoice(game);
        if (incident && this.#result.incidents.length < 10) this.#result.incidents.push(incident);
        if (interactions(game).length > 0) return;
      }
      await this.#passPause();
    }
  }

  #passPause(): Promise<void> {
    return passPause(this.game, (ms) => this.#skipped += ms);
  }

  #decide(due: [Throw, string]): Outcome | undefined {
    const outcome = this.#outcome;
    this.#outcome = undefined;
    // A loop that no outcome can end is left to run, because halting at every draw would keep it from being detected.
    if (outcome !== undefined || this.#loops.isClosed(this.game, this.game.frame!.label)) return outcome;
    this.due = due;
    throw HALT;
  }

  #see(frame: CallFrame): void {
    const { label, line } = frame;
    this.#lineNumber = this.coverage.note(label, line);
    if (this.#result.last?.text === undefined) this.#result.last = { label, line };
    if (++this.work - this.#workBefore > LINES_IN_KNOWN_LOOP && this.#runaways.has(label)) throw HALT;
    this.#loops.see(this.game, frame);
  }

  #isAtJump(): boolean {
    const { frame, program } = this.game;
    const [, , keyword, , skipped] = frame && program.label(frame.label).lines[frame.line] || [];
    return keyword === "jump" || (keyword === "#fault" && skipped === true);
  }

  #hear(effect: Effect): void {
    if (effect.type === "line" && /^(narrate|talk|think)$/.test(effect.entry.kind)) {
      const { frame } = this.game;
      this.#result.last = { label: frame?.label, line: frame?.line ?? 0, text: effect.entry.text };
      this.#result.way.noteSaid(this.game.state.stack);
    }
    const incident = effect.type === "log" && loggedIncident(String(effect.values[0]), effect.error);
    if (incident && incident.code === "run-time") this.#result.way.noteSkipped(this.#isAtJump());
    if (incident && this.#result.incidents.length < 100) this.#result.incidents.push(incident);
  }
}
