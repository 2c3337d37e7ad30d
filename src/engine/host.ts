/** What the engine needs from its host, which is a browser, a terminal or a test. */
import type { Config } from "../format/config/mod.ts";
import type { SoundCue } from "../format/sound_cue.ts";
import type { Game } from "./game.ts";
import type { Translator } from "./language/wording.ts";
import type { StageEffect } from "./stage/state.ts";
import type { LogEntry, Value } from "./state.ts";

/** The implementation of a command. It returns the command's result, or a promise of it. */
export type Command = (game: Game, ...args: never[]) => unknown;

/** A built game. */
export interface Story {
  config: Config;
  /** Whether a line that fails is skipped. */
  lenient?: boolean;
  /** The commands that the game uses, by keyword. */
  commands: Record<string, Command>;
  /** Present if the game has maps. */
  world?: System;
  /** Present if the game has translations. */
  translator?: Translator;
  /** Has a key for each resource that exists. */
  resources: Record<string, unknown>;
  /** The resource's parsed JSON. */
  load(key: string): Promise<unknown>;
}

/** The part of a story that is in the player's bundle. */
export type StoryCode = Pick<Story, "commands" | "world">;

/** A subsystem that runs alongside the script, such as the world of maps. */
export interface System {
  /**
   * Called whenever the script has paused or ended. It returns true, or a promise to wait for, if there may be more to
   * run.
   */
  proceed(game: Game): boolean | Promise<unknown>;
  /** Writes into the game's state whatever the subsystem keeps outside it. */
  beforeSave(game: Game): void;
  /** Whether the game waits for the player's move on a grid map. */
  awaitsMove(game: Game): boolean;
}

export interface Host {
  /** Milliseconds since 1970. The engine has no clock of its own. */
  now(): number;
  /** Receives one-off events, such as a sound, which leave no trace in the state. */
  effect(effect: Effect): void;
}

export type Effect =
  /** An entry was added to the log. */
  | { type: "line"; entry: LogEntry }
  /** An event of `audioTriggers`, such as `onButtonClicked`. */
  | { type: "trigger"; name: string }
  /** `play`, `pause`, `resume` or `stop` in the mode `sound`. `id` is absent when all sounds are meant. */
  | { type: "sound"; action: "play" | "pause" | "resume" | "stop"; id?: string; channel: number }
  /** A sound that a map plays. `volume` multiplies its usual volume. */
  | { type: "cue"; cue: SoundCue; volume: number }
  /** `text` and `description` are HTML. */
  | { type: "notify"; text: string; description?: string; icon?: string }
  /** The layer already has its new screen, and the script waits for `delay + ms`. */
  | { type: "transition"; layer: number; from?: string; name: string; ms: number; delay: number }
  | { type: "animate"; selector: string; keyframes: Record<string, string | number>[]; timing: Timing }
  | StageEffect
  /** The output of the `log` command, or an error that a lenient game skipped. */
  | {
    type: "log";
    values: Value[];
    /** What an author's code threw. Its stack tells the playtest the line. */
    error?: unknown;
  };

/** Web Animations timing. */
export type Timing = { duration: number; iterations: number } & Record<string, string | number>;

/** A run-time error. The game stays where it is until it is skipped, retried or left. */
export interface Fault {
  /** `load`: a piece of the story did not arrive, and `retry` asks for it again. */
  kind: "script" | "load";
  message: string;
  /** Relative to the game folder. Absent if no line was running. */
  file?: string;
  line?: number;
  /** Repeats the action that a failed load interrupted. */
  resume?: () => void;
}
