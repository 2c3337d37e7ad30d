import { addToLog, trigger } from "../../dialog.ts";
import type { Game } from "../../game.ts";
import { randomBelow } from "../../random.ts";
import { find, own, put } from "../../values/records.ts";
import type { CheckLabel, Roll, SkillCheckState, Value } from "../../state.ts";
import { expectNumber } from "../../values/expect.ts";
import { gather } from "../language/choices.ts";
import { getLevel } from "./skills.ts";
import type { CommandGroup } from "../table.ts";

export function getSkillCheck({ state }: Game, id: string): SkillCheckState {
  return own(state.skillChecks, id) ??
    put(state.skillChecks, id, { happened: false, succeeded: false, hidden: false });
}

export function skillCheckResult(game: Game, id: string): boolean {
  return getSkillCheck(game, id).succeeded;
}

export function resetRoll(game: Game, id: string): void {
  Object.assign(getSkillCheck(game, id), { happened: false, succeeded: false, hidden: false });
}

function describeRoll(game: Game, id: string, skill?: string, difficulty?: number, mode?: string): Roll {
  const check = skill === undefined
    ? find(game.config.skillChecks.skillChecks, id, "skill check")
    : { skill, difficulty: expectNumber(difficulty) };
  return { ...check, id, ...(mode === "hideAfterRoll" || mode === "repeatable") && { [mode]: true } };
}

function labelOf(game: Game, { skill, difficulty }: Roll): CheckLabel {
  const { options } = game.config.skillChecks;
  const bonus = getLevel(game, skill) * options.extraPointsPerLevel;
  const score = options.showDifficultyWithoutModifiers ? difficulty : difficulty - bonus;
  const band = options.difficultyText.findLast(([threshold]) => threshold <= score) ?? options.difficultyText[0];
  const word = options.showDifficultyText && band ? band[1] : "";
  const scoreText = word ? ` (${score})` : String(score);
  const number = options.showDifficultyNumber ? scoreText : "";
  const { name } = find(game.config.skills.skills, skill, "skill");
  const fields = {
    skill: [{ text: name, place: `skills.${skill}` }],
    difficulty: [{ text: word, place: "difficulty" }, number],
  };
  return game.story.translator?.compose(game, fields) ??
    { skill: game.text(name), difficulty: game.text(word) + number };
}

function throwDice(game: Game, { skill, difficulty, winsNeeded }: Roll): boolean {
  const { options } = game.config.skillChecks;
  const level = getLevel(game, skill);
  const bonus = level * options.extraPointsPerLevel;
  const [lowest, faces] = options.diceRange;
  const length = Math.ceil(options.diceCount + level * options.extraDicePerLevel);
  const dice = Array.from({ length }, () => lowest + randomBelow(game, faces));
  const passes = (thrown: number): boolean => {
    const score = thrown + bonus;
    if (score <= (options.failureChance ?? -Infinity)) return false;
    if (score === difficulty) return !options.failOnRollsEqualToThreshold;
    return options.successOnRollsBelowThreshold ? score < difficulty : score > difficulty;
  };
  if (winsNeeded !== undefined) return dice.filter(passes).length >= winsNeeded;
  if (options.finalRollIsHighest) return passes(Math.max(...dice));
  if (options.finalRollIsLowest) return passes(Math.min(...dice));
  return passes(dice.reduce((sum, die) => sum + die, 0));
}

function resolve(game: Game, roll: Roll): boolean {
  const check = getSkillCheck(game, roll.id);
  if (check.happened && (check.succeeded || !roll.repeatable)) return check.succeeded;
  const succeeded = throwDice(game, roll);
  Object.assign(check, { happened: true, succeeded, hidden: check.hidden || Boolean(roll.hideAfterRoll) });
  addToLog(game, { kind: "check", text: "", check: { ...labelOf(game, roll), succeeded } });
  trigger(game, succeeded ? "onSkillCheckSuccess" : "onSkillCheckFailure");
  return succeeded;
}

export function roll(game: Game, id: string, skill?: string, difficulty?: number, mode?: string): boolean {
  return resolve(game, describeRoll(game, id, skill, difficulty, mode));
}

/** The parts of a roll option in the order in which they are written, then the line to go on with. */
type RollOption = [
  flag: string | undefined,
  id: string,
  skill: string | undefined,
  difficulty: number | undefined,
  text: string,
  mode: string | undefined,
  shown: Value,
  next: number,
];

export function addRollOption(game: Game, ...[flag, id, skill, difficulty, text, mode, shown, next]: RollOption): void {
  const roll = describeRoll(game, id, skill, difficulty, mode);
  const { happened, succeeded, hidden } = getSkillCheck(game, id);
  if (hidden || !shown) return gather(game, undefined, next);
  const locked = happened && !succeeded && !roll.repeatable;
  gather(game, { text, flag, roll, locked, check: succeeded ? undefined : labelOf(game, roll) }, next);
}

export function rollPicked(game: Game): boolean {
  const frame = game.frame!;
  const picked = frame.options?.[0]?.roll;
  frame.options = undefined;
  return picked !== undefined && resolve(game, picked);
}

export const skillCheckCommands: CommandGroup = {
  title: "Skill checks",
  module: import.meta.url,
  commands: {
    "#roll_option": { run: addRollOption, params: [], doc: "An option with a skill check." },
    "#roll_picked": { run: rollPicked, params: [], doc: "The `success` line of the option that was picked." },
    roll: {
      run: roll,
      params: ["id: string", "skill?", "difficulty?: number", "mode?: 'hideAfterRoll'|'repeatable'"],
      doc: "Rolls a check, or the configured one, and gives whether it passed. The result is remembered under `id`.",
    },
    reset_roll: { run: resetRoll, params: ["id: string"], doc: "Forgets a check's result." },
    skill_check_result: { run: skillCheckResult, params: ["id: string"], doc: "Whether the check has passed." },
    get_skill_check: { run: getSkillCheck, params: ["id: string"], doc: "Its `happened`, `succeeded` and `hidden`." },
  },
};
