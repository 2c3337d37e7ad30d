import type { Config } from "../format/config/mod.ts";
import { chunkKey, type Line } from "../format/program.ts";
import type { Fault, Host, Story } from "./host.ts";
import { newFrame, Runaway, skipLine } from "./interpreter/call_stack.ts";
import { noteEnd } from "./interpreter/effects.ts";
import { countLine, interpret } from "./interpreter/interpret.ts";
import { Program } from "./interpreter/program.ts";
import { NotLoaded, Resources } from "./interpreter/resources.ts";
import { interpolate } from "./interpreter/variables.ts";
import type { Worded } from "./language/wording.ts";
import { newProfile, newState } from "./new_state.ts";
import type { CallFrame, GameState, Profile, Value } from "./state.ts";

/** A gap between inputs counts as play time up to this many milliseconds; beyond it the player was away. */
const MAX_IDLE_MS = 5 * 60_000;

/** A story being played. Everything that happens to it goes through `act`. */
export class Game {
  /** A copy, because scripts may write to it. */
  config: Config;
  /** Whether a script or the game's code has had `config` in its hands, and so may have changed it. */
  isConfigExposed = false;
  state: GameState;
  /** Set by a run-time error. The script is halted until it is cleared. */
  fault?: Fault;
  /** Whether an action is still running. Meanwhile other actions are ignored, and the state must not be saved. */
  busy = false;
  /** Play time since the game was started or loaded, in milliseconds. */
  sessionTime = 0;
  /** Set by a load. It returns true for a line to skip, because the line already ran before an update moved it. */
  isSpent?: (state: GameState, frame: CallFrame, line: Line) => boolean;
  readonly resources: Resources;
  readonly program: Program;
  #lastInput: number;

  constructor(readonly story: Story, readonly host: Host, public profile: Profile = newProfile()) {
    this.config = structuredClone(story.config);
    this.state = newState(this.config);
    this.resources = new Resources(story);
    this.program = new Program(this.resources);
    this.#lastInput = host.now();
  }

  /** The innermost running label. */
  get frame(): CallFrame | undefined {
    return this.state.stack.at(-1);
  }

  /** Whether a script is in progress. */
  get running(): boolean {
    return this.state.stack.length > 0 || this.state.pause !== undefined;
  }

  /** Runs an action, and then the script until it pauses, ends or fails. */
  async act<Args extends unknown[]>(action: (game: Game, ...args: Args) => void, ...args: Args): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    this.#countPlayTime();
    const progress = { lines: 0 };
    let unfinished: (() => void) | undefined = () => action(this, ...args);
    while (true) {
      try {
        unfinished?.();
        unfinished = undefined;
        if (this.fault) break;
        this.story.translator?.settle(this);
        const more = interpret(this, progress) ?? this.story.world?.proceed(this);
        if (!more) break;
        const waiting = more === true ? countLine(progress) : more;
        if (waiting) await waiting;
      } catch (error) {
        if (error instanceof NotLoaded) {
          if (await this.#load(error, unfinished)) continue;
          break;
        }
        this.#fail(error, !unfinished);
        unfinished = undefined;
      }
    }
    this.busy = false;
    if (!this.fault) this.prefetch();
  }

  /** Starts loading the chunks that can come next. */
  prefetch(): void {
    const { frame } = this;
    for (const chunk of frame ? this.program.label(frame.label).next : [0]) this.resources.load(chunkKey(chunk));
  }

  /** A JSON resource. If it is not loaded, the running command or action is repeated once it is. */
  resource<T>(key: string): T {
    return this.resources.get<T>(key);
  }

  /** Drops every running label, and starts this one. */
  jump(label: string, args: Value[] = []): void {
    const { state } = this;
    const frame = newFrame(this, label, args);
    for (const ended of state.stack) noteEnd(this, ended);
    state.stack = [frame];
    state.pause = undefined;
    state.lastJump = label;
  }

  /**
   * Translates a text, and fills in its variables. For a text of the config, `place` names its owner, such as
   * `items.bread`. It is `true` for a value that the script computes with, which only `strings_LANG` files translate.
   */
  text(text: string, place?: string | true): string {
    return this.story.translator?.text(this, String(text), place) ?? interpolate(this, String(text));
  }

  /**
   * Like `text`, for a text that is kept in the state and is spoken by the running line or by a map's `entity`. It may
   * have to load translations first.
   */
  line(text: string, entity?: number): Worded {
    return this.story.translator?.line(this, String(text), entity) ?? { text: this.text(text) };
  }

  /** Reports an error that narrat ignores. A lenient game logs it and continues the line, and any other game stops. */
  complain(message: string): void {
    if (!this.story.lenient) throw new Error(message);
    this.#logFault(this.faultHere(message));
  }

  /** Makes a `Fault` that points at the running line. */
  faultHere(message: string): Fault {
    const { frame } = this;
    if (!frame) return { kind: "script", message };
    const { file, line, lines } = this.program.label(frame.label);
    return { kind: "script", message, file, line: line + (lines[frame.line]?.[1] ?? 0) };
  }

  #countPlayTime(): void {
    const now = this.host.now();
    const elapsed = Math.min(MAX_IDLE_MS, Math.max(0, now - this.#lastInput));
    this.#lastInput = now;
    this.state.playTime += elapsed;
    this.sessionTime += elapsed;
  }

  async #load({ key }: NotLoaded, unfinished?: () => void): Promise<boolean> {
    try {
      await this.resources.load(key);
      return true;
    } catch {
      const resume = this.fault?.resume ?? unfinished;
      this.fault = { kind: "load", message: "A part of the story could not be loaded.", resume };
      return false;
    }
  }

  #fail(error: unknown, inScript: boolean): void {
    const message = error instanceof Error ? error.message : String(error);
    const fault = inScript ? this.faultHere(message) : { kind: "script" as const, message };
    if (!this.story.lenient || error instanceof Runaway) {
      this.fault = fault;
      return;
    }
    this.#logFault(fault);
    if (inScript) skipLine(this);
  }

  #logFault({ file, line, message }: Fault): void {
    this.host.effect({ type: "log", values: [file ? `${file}:${line}: ${message}` : message] });
  }
}
