/** The shape of the one table that feeds the checker, the engine and the reference page. */
import type { Command } from "../host.ts";

/** Kinds of argument whose literal values the checker looks up among the game's names. */
export const NAME_TYPES = [
  "label",
  "character",
  "pose",
  "item",
  "stat",
  "quest",
  "objective",
  "ending",
  "skill",
  "achievement",
  "setting",
  "screen",
  "button",
  "sound",
  "image",
  "animation",
  "transition",
  "scene",
  "file",
  "map",
  "entry",
  "entity",
  "place",
  "sprite-animation",
  "text-mode",
  "anchor",
] as const;

/** Kinds of argument that only the stage's commands have. */
export const STAGE_TYPES = [
  "actor",
  "backdrop",
  "colour",
  "distortion",
  "easing",
  "overlay",
  "stage-place",
  "stage-pose",
  "stage-transition",
] as const;

export type NameType = typeof NAME_TYPES[number];

export interface CommandEntry {
  /**
   * `name: type`, `name?: type` or `...name: type`; a lone word is both name and type. A type is `any`, `string`,
   * `number`, `boolean`, `array`, `object`, `path` (a variable to write), a `NameType` or a word in single quotes, or
   * several with `|`.
   */
  params: readonly string[];
  /** One sentence for the reference page. */
  doc: string;
  /** An export of the group's module, so that a player can import it alone. Absent if the compiler does the work. */
  run?: Command;
}

/** A spread or a call in it would keep the whole group in a player's bundle. */
export interface CommandGroup {
  title: string;
  /** `import.meta.url` of the file. */
  module: string;
  /** By keyword. One that starts with `#` is written by the compiler, and cannot be written by authors. */
  commands: Record<string, CommandEntry>;
}
