import * as v from "valibot";
import type { Config } from "../../../format/config/mod.ts";
import {
  about,
  byId,
  count,
  description,
  flag,
  group,
  ignored,
  maybeFlag,
  maybeNumber,
  maybeText,
  nameOrId,
  number,
  prose,
  size,
  type Yields,
} from "./parts.ts";

export const skills = group({
  skills: about(
    "The skills, by id.",
    byId(group({
      name: about("What the skill is called. By default its id.", nameOrId),
      description: about("What the menu says of it.", description),
      icon: about("Its picture.", maybeText),
      startingLevel: about("Its level in a new game.", v.optional(number, 0)),
      hidden: about("Whether it is hidden until it has a level.", maybeFlag),
    })),
  ),
  skillOptions: about(
    "What holds for all skills.",
    group({
      xpPerLevel: about("The experience that a level takes.", v.optional(size, 10)),
      notifyLevelUp: about("Whether a new level is announced.", flag(true)),
    }),
  ),
  skillChecks: about("The dice of early narrat 2.x games.", ignored),
}) satisfies Yields<Config["skills"]>;

const diceRange = v.pipe(
  v.strictTuple([number, number], "a list of two numbers"),
  v.check(([, faces]) => faces >= 1, "the lowest face and then the number of faces, which is 1 or more"),
  // The same check, for the JSON Schema.
  v.metadata({ items: [{ type: "number" }, { type: "number", minimum: 1 }] }),
);

const difficultyText = v.array(v.strictTuple([number, prose], "a list of a number and a text"));

export const skillChecks = group({
  options: about(
    "How dice are rolled.",
    group({
      diceRange: about("The lowest face of a die, and the number of its faces.", v.optional(diceRange, [1, 6])),
      diceCount: about("How many dice are rolled.", v.optional(count, 2)),
      extraPointsPerLevel: about("Points added for each level of the skill.", v.optional(number, 1)),
      extraDicePerLevel: about("Dice added for each level of the skill.", v.optional(number, 0)),
      successOnRollsBelowThreshold: about("Whether low rolls succeed, rather than high ones.", flag(false)),
      failOnRollsEqualToThreshold: about("Whether a roll that equals the difficulty fails.", maybeFlag),
      finalRollIsHighest: about("Whether only the highest die counts.", maybeFlag),
      finalRollIsLowest: about("Whether only the lowest die counts.", maybeFlag),
      totalRollIsHighest: about("An older name of finalRollIsHighest.", ignored),
      totalRollIsLowest: about("An older name of finalRollIsLowest.", ignored),
      showDifficultyText: about("Whether the difficulty is shown in words.", flag(true)),
      showDifficultyNumber: about("Whether the difficulty is shown as a number.", flag(false)),
      showDifficultyWithoutModifiers: about("Whether the shown difficulty leaves out the skill's bonus.", flag(false)),
      difficultyText: about(
        "Words for difficulties, each after the number from which it holds.",
        v.optional(difficultyText, [
          [2, "Very Easy"],
          [4, "Easy"],
          [6, "Medium"],
          [8, "Hard"],
          [10, "Very Hard"],
          [11, "Extremely Hard"],
          [12, "Near Impossible"],
        ]),
      ),
      failureChance: about("A score of this or less always fails.", maybeNumber),
    }),
  ),
  skillChecks: about(
    "Checks that a script can roll by id alone.",
    byId(v.object({
      skill: about("The id of the skill.", v.string()),
      difficulty: about("The score to reach.", number),
      winsNeeded: about("If set, each die is tried alone, and so many must succeed.", v.optional(count)),
      hideAfterRoll: about("Whether its option goes once it is rolled.", maybeFlag),
      repeatable: about("Whether it can be rolled again.", maybeFlag),
    })),
  ),
}) satisfies Yields<Config["skillChecks"]>;

/** narrat 2.x rolled one die with `rollRange` faces. */
export const oldSkillChecks = group({
  rollRange: about("The faces of the one die.", v.optional(v.pipe(count, v.minValue(1, "1 or more")), 100)),
  skillMultiplier: about("Points added for each level of the skill.", v.optional(number, 10)),
  failureChance: about("How many of the lowest scores always fail.", v.optional(number, 1)),
  difficultyText: about(
    "Words for difficulties, each after the number from which it holds.",
    v.optional(difficultyText, [
      [0, "Very Easy"],
      [10, "Easy"],
      [30, "Medium"],
      [50, "Hard"],
      [70, "Very Hard"],
      [80, "Extremely Hard"],
      [90, "Near Impossible"],
    ]),
  ),
}) satisfies Yields<object>;
