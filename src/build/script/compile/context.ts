import type { Report } from "../../source/diagnostics.ts";
import type { GameSource } from "../../source/game_source.ts";
import type { Exits } from "../check/label_graph.ts";
import type { Names } from "../check/names.ts";
import type { VariableUses } from "../check/variables.ts";
import type { Word } from "../vocabulary.ts";

/** What the compiler knows of a game, and what it gathers while it goes through the labels. */
export interface GameContext {
  source: GameSource;
  report: Report;
  vocabulary: Map<string, Word>;
  names: Names;
  translationKeys: Set<string>;
  variables: VariableUses;
  /** The keywords of the compiled program. */
  keywords: Set<string>;
  /** The text of each JavaScript function that the program calls, with its keyword. */
  snippets: Map<string, string>;
  /** The kinds of name, such as `label` or `file`, that some line computes. */
  computed: Set<string>;
  /** The plugin commands that have been warned of. */
  idleCommands: Set<string>;
  /** The names on the stage that are no characters. */
  props: Set<string>;
}

export interface LabelContext extends GameContext {
  locals: Set<string>;
  exits: Exits;
}
