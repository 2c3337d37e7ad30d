/** The whole running game. It is plain data, so that a save is a copy of it. */
import type { Wording } from "./language/wording.ts";
import type { Stage } from "./stage/state.ts";
import type { TrackState } from "./tracks.ts";
import type { WorldState } from "./world/state.ts";

export type Value = undefined | null | boolean | number | string | Value[] | Dictionary;
export type Dictionary = { [key: string]: Value };

export interface GameState {
  /** The script's variables. */
  data: Dictionary;
  /** The digest of the starting values that `data` was last given. */
  startDigest?: string;
  /** The running labels, outermost first. Empty when no script runs. */
  stack: CallFrame[];
  /** What the script waits for. */
  pause?: Pause;
  /** Shown as soon as the script stops. */
  nextCard?: TitleCard;
  /** The label that was last jumped to. */
  lastJump: string;
  /** The state of the random generator. */
  seed: number;
  /** Milliseconds. */
  playTime: number;
  /** The dialogue so far, oldest first, up to `dialogPanel.historyLength` entries. */
  log: LogEntry[];
  /** The serial number of the first entry that `clear_dialog` has not hidden. */
  logStart: number;
  /** The keys of the options that were picked, oldest first. They are joined into one string to keep saves cheap. */
  seenChoices: string;
  /** With `lockSeenChoices`: what the latest picks were, by their keys, so that a rewording does not unlock them. */
  lockedPicks?: Record<string, LockedPick>;
  /** In a game with translations: what the player typed last, which is never translated. */
  typed?: string[];
  /** The labels that ended last, oldest first. */
  left?: Visit[];
  /**
   * The lines with side effects that already ran before an update moved them ahead of the player, each as `id label`.
   */
  spent?: string[];
  /** Set by `rollback_barrier`, until the checkpoints before it are dropped. */
  barrier?: boolean;
  /** What scripts have written to `$config`. It is brought up to date only in a save. */
  configChanges?: ConfigChange[];
  items: Record<string, { id: string; amount: number }>;
  stats: Record<string, { value: number }>;
  quests: Record<string, QuestState>;
  skills: Record<string, { id: string; level: number; xp: number }>;
  skillChecks: Record<string, SkillCheckState>;
  buttons: Record<string, { state: boolean | "greyed" | "hidden" }>;
  /** Interaction tags that a script switched off. */
  disabledTags: Record<string, boolean>;
  /** The screen on each layer. */
  screens: (string | undefined)[];
  /** The screen objects without a parent. */
  objects: ScreenObject[];
  /** How many screen objects have been created, which gives each a new id. */
  objectsMade: number;
  /** Music and ambience by `mode:channel`, such as `music:0`. Sounds are effects, not state. */
  audio: Record<string, TrackState>;
  /** What `change_player_character` and `change_game_character` chose. */
  cast: { playerCharacter?: string; gameCharacter?: string };
  hudHidden: boolean;
  notificationsOff: boolean;
  dialogPanelMode: "auto" | "on" | "off";
  /** `start-menu` before a game starts and after it is left. */
  scene: "start-menu" | "playing";
  /** Absent until a script changes how the text is shown. */
  text?: TextState;
  /** Absent until the first `enter_map`. */
  world?: WorldState;
  /** Absent until the first command of the stage. */
  stage?: Stage;
}

export interface LockedPick {
  label: string;
  /** The sketches of their words. */
  prompt: string;
  option: string;
  /** The hashes of all the options of the choice, separated by spaces. */
  options: string;
}

export interface TextState {
  /** The text mode. If it is absent, the config's applies. */
  mode?: string;
  /** What bubbles point at, if not the speaker: a name, or a point in percent. */
  anchor?: string | [x: number, y: number];
  /** The text box is hidden for as long as the newest line has this serial number. */
  hiddenAt?: number;
  /** The characters whose faces are mirrored. */
  flipped?: string[];
  icon?: string;
}

/** A finished label, and the ids from its `ran`, split by whether the same line occurs elsewhere in the story. */
export type Visit = [label: string, unique: string[], repeated: string[]];

export type ConfigChange = [path: string[], value: Value];

/** What all saves of one game share. */
export interface Profile {
  globalSaveData: Dictionary;
  /** When each achievement was unlocked, in milliseconds since 1970. */
  achievements: Record<string, number>;
  /** Only the settings that were changed. */
  settings: Record<string, string | number | boolean>;
}

/** One running label. */
export interface CallFrame {
  label: string;
  /** The index of the line in its label. */
  line: number;
  /** How many values and commands of the line have been evaluated, innermost first and from left to right. */
  step: number;
  /** The arguments that are evaluated and not yet used. */
  operands: Value[];
  locals: Dictionary;
  /** The ids of the latest lines that have had an effect, oldest first. */
  ran?: string[];
  /** The options that a `choice` has gathered so far. */
  options?: ChoiceOption[];
  /** How far a command such as `for_of` has come, and what its callback last returned. */
  loop?: { items: Value[]; index: number; total: Value; returned?: Value };
  /** Set when a click started this label. It holds the pause and the line to restore when the label ends. */
  interrupted?: { pause?: Pause; line?: LogEntry };
}

export type Pause =
  /** The newest line of the log waits for `advance`. `delay` and `auto` count from when it is typed out. */
  | { kind: "line"; delay?: number; auto?: boolean }
  /** Waits for `pick`. */
  | { kind: "choice"; options: ChoiceOption[] }
  /** Waits for `submitText`. */
  | { kind: "text" }
  /** Waits for `elapse`. A press may cut a `skippable` one short. */
  | { kind: "timer"; ms: number; skippable?: true }
  | TitleCard
  /** `save` or, if it `asks` first, `save_prompt`. Waits for `advance`. */
  | { kind: "save"; name?: string; asks: boolean };

/** A chapter's title. It waits for `elapse`, and then jumps to `next` or restores the pause in `behind`. */
export interface TitleCard {
  kind: "title";
  ms: number;
  title: string;
  subtitle?: string;
  next?: string;
  behind?: Pause;
}

export interface ChoiceOption {
  /** The id of the option's line. */
  line: string;
  /** HTML. */
  text: string;
  wording?: Wording;
  flag?: string;
  seen?: boolean;
  /** The option is shown struck through, and cannot be picked. */
  locked?: boolean;
  roll?: Roll;
  /** The tag of a skill check that is not yet passed. */
  check?: CheckLabel;
}

export interface Roll {
  id: string;
  skill: string;
  difficulty: number;
  winsNeeded?: number;
  hideAfterRoll?: boolean;
  repeatable?: boolean;
}

/** A skill check as the player reads it. `difficulty` is empty if the config hides it. */
export interface CheckLabel {
  skill: string;
  difficulty: string;
  wording?: Wording;
}

export interface LogEntry {
  /** Goes up by one with each entry. */
  serial: number;
  /** `echo` repeats the player's answer, `check` is the banner of a roll, `notice` a printed notification. */
  kind: "narrate" | "talk" | "think" | "echo" | "check" | "notice";
  /** A character's id; for narration and echoes, the game's and the player's character at the time. */
  who: string;
  pose?: string;
  /** HTML, interpolated. What a player typed is masked in it: see `typed_text.ts`. */
  text: string;
  wording?: Wording;
  check?: CheckLabel & { succeeded: boolean };
  /** On the prompt of an answered choice, with `showOldChoices`: the texts of its options. */
  oldChoices?: string[];
  /** Those options themselves, in a game with translations. */
  oldOptions?: ChoiceOption[];
  /** It continues the entry before it. */
  joins?: true;
}

export type Progress = "hidden" | "unlocked" | "completed";

export interface QuestState {
  id: string;
  state: Progress;
  succeeded?: boolean;
  ending?: string;
  extraData: Dictionary;
  objectives: Record<string, { id: string; state: Progress; extraData: Dictionary }>;
}

export type SkillCheckState = { happened: boolean; succeeded: boolean; hidden: boolean };

/** A label to start, as `"label arg…"` or in parts. */
export type Handler = string | { label: string; method?: string; args?: Value[] };

export type ScreenObject = {
  id: string;
  /** Marks the object as a screen object, also in a copy. */
  _entityType: "screenObject";
  x: number;
  y: number;
  anchor: { x: number; y: number };
  /** While both are 1, a sprite has the size of its image. */
  width: number;
  height: number;
  opacity: number;
  scale: number;
  layer: number;
  name: string;
  tags: string[];
  children: ScreenObject[];
  parent?: ScreenObject;
  image?: string;
  text?: string;
  cssClass?: string;
  scriptClickable?: boolean;
  clickMethod?: string;
  onClick?: Handler;
  onHover?: Handler;
};
