/** The running player: what every component and feature is handed. */
import type { Game } from "../engine/game.ts";
import type { Effect } from "../engine/host.ts";
import type { Dictionary } from "../engine/state.ts";
import type { Manifest } from "../format/manifest.ts";
import type { Save } from "../format/save.ts";
import type { Typing } from "./dialogue/type_in.ts";
import type { Feature, Part } from "./feature.ts";
import type { LazyChunk } from "./loading/lazy_chunk.ts";
import type { Marks, Saves, TrackPositions } from "./saves/mod.ts";
import type { OutsideSettings } from "./saves/shared_profile.ts";

/** What the engine reports, and what the player's own parts tell each other. */
export type Signal =
  | Effect
  /** The state may have changed, and the page is about to show it. */
  | { type: "change" }
  /** A new game or a loaded save has replaced the state. `positions` are those of the save's tracks. */
  | { type: "started"; positions?: TrackPositions }
  /**
   * An action has ended. `save` is shared with the autosave, if one is due. `isInput` is set if the player has acted in
   * the game, and not if a setting has changed or time has passed on a map.
   */
  | { type: "acted"; save?: Save; isInput?: boolean }
  /** An action has been at work for long enough to be noticed. */
  | { type: "slow" }
  /** The game was written to storage. */
  | { type: "saved" }
  /** A press or skipping wants every running animation to jump to its end. */
  | { type: "hurry" }
  /** Starts skipping or, without a pace, ends it. */
  | { type: "pace"; pace?: "skip" }
  /** One more letter of a line was typed out. */
  | { type: "letter"; letter: string; who: string };

/** A dialog of the lazy chunk. */
export type DialogName = keyof LazyChunk["DIALOGS"];

export interface Session {
  readonly manifest: Manifest;
  /** Loading a save replaces `game.state`, so do not keep parts of it. */
  readonly game: Game;
  readonly features: readonly Feature[];
  readonly saves: Saves;
  /** The dialogs and the code that reads saves, once they have arrived. */
  readonly lazy?: LazyChunk;
  /** The modal dialog that is open. Keys belong to it. */
  readonly dialog: Part | undefined;
  /** What the latest action reported, for parts that show it as they render. */
  readonly effects: readonly Effect[];
  /** Whether the game as it stands is one that the autosave takes. */
  readonly mayAutosave: boolean;
  /**
   * Set while the player stands at a point that they stepped back to. Meanwhile the autosave stays at the furthest
   * point, and this is the global data that is stored with it.
   */
  furthestGlobal?: Dictionary;
  /** Whether a stored profile could not be read, and was copied aside. */
  readonly lostProfile: boolean;
  /** Set in a game with text tags: times the letters of a line that is typed out. */
  typing?: Typing;
  /** Set in a game with audio, whose volumes belong to the whole site. */
  outsideSettings?: OutsideSettings;
  /** Set by the reading aids: whether skipping, or else auto mode, must leave the waiting line where it is. */
  holdsLine?(skips: boolean): boolean;
  /** Runs an action that starts or loads a game, which then autosaves to `home`, or else to a new slot. */
  begin(action: (game: Game) => void, home: string | undefined, marks: Marks): Promise<void>;
  /** What `begin` does after its action, for an action that finds out on its way whether it loads a game. */
  noteStart(home: string | undefined, marks: Marks, positions?: TrackPositions): void;
  /** Stores this tab's changes to the profile, and takes over those of other tabs. */
  syncProfile(): void;
  /** Runs an action of the engine and then the script, autosaves and renders. */
  act<Args extends unknown[]>(action: (game: Game, ...args: Args) => unknown, ...args: Args): Promise<void>;
  /** Autosaves and renders, after an action that went to `game.act` directly. */
  show(isInput?: boolean): Promise<void>;
  /** Renders every component again. */
  render(): void;
  /** Saves now, unless the game forbids it or a fault is shown. For changes that no script made, such as steps. */
  autosave(): void;
  /** Opens a dialog in place of the current one. */
  open(dialog: Part | DialogName): Promise<void>;
  close(): void;
  /**
   * Does something that needs the lazy chunk. If that does not arrive, a dialog says so and keeps trying. The work is
   * done when a try succeeds, unless the player has closed the dialog.
   */
  withLazy(work: (lazy: LazyChunk) => unknown): Promise<void>;
  /** Tries once to fetch the lazy chunk, unless it is here. A failure is not shown. */
  fetchLazy(): Promise<void>;
  /** The address of a path in `manifest.assets` or of an external file; undefined if there is no such file. */
  assetUrl(path: string): string | undefined;
  /** The same for an image as authors name it: see `imagePath`. */
  imageUrl(name: string | undefined): string | undefined;
  /** Returns the function that stops the listening. */
  listen(listener: (signal: Signal) => void): () => void;
  emit(signal: Signal): void;
}

export function isOnTitle({ state }: Game): boolean {
  return state.scene === "start-menu";
}

/** Whether the story has ended, and left nothing to walk on, to click or to use. */
export function isOver({ game, features }: Session): boolean {
  return !(game.running || game.fault || game.state.world?.player || features.some((part) => part.leadsOn?.(game)));
}
