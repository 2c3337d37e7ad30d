/** Works out an expression at once, outside the running script. */
import { type Expression, TEMPLATE, VARIABLE } from "../../format/program.ts";
import type { Game } from "../game.ts";
import type { Value } from "../state.ts";
import { find } from "../values/records.ts";
import { read, toPath } from "./variables.ts";

/** The commands that only give a value: they change nothing, never pause, and use neither chance nor the clock. */
const PURE_KEYWORDS = `== != < > <= >= ! && || ? + - * / neg abs sqrt ^ floor ceil round min max clamp concat join split
  str_search regex_search slice array_concat array_join includes array_entries entries new object_keys object_values
  object_entries object_has json_stringify json_parse to_seconds to_minutes to_hours to_days has_item? item_amount?
  get_stat_value quest_started? quest_completed? quest_succeeded? quest_failed? quest_ending? quest_has_ending?
  objective_started? objective_completed? get_level get_xp has_achievement?`.split(/\s+/);

/** Whether `evaluate` can be given it. */
export function isPure(expression: Expression): boolean {
  if (!Array.isArray(expression)) return true;
  const [keyword, ...args] = expression;
  return keyword === VARIABLE || keyword === TEMPLATE || (PURE_KEYWORDS.includes(keyword) && args.every(isPure));
}

/** The value of a pure expression in the game's present state. It throws what the commands in it throw. */
export function evaluate(game: Game, expression: Expression): Value {
  if (!Array.isArray(expression)) return expression ?? undefined;
  const [keyword, ...args] = expression;
  if (keyword === VARIABLE) return read(game, toPath(args[0] as string), true);
  if (keyword === TEMPLATE) return game.text(args[0] as string, true);
  const run = find(game.story.commands, keyword, "command");
  return run(game, ...args.map((arg) => evaluate(game, arg)) as never[]) as Value;
}
