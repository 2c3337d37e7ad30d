import * as v from "valibot";
import type { Config } from "../../format/config.ts";
import {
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
  skills: byId(group({
    name: nameOrId,
    description,
    icon: maybeText,
    startingLevel: v.optional(number, 0),
    hidden: maybeFlag,
  })),
  skillOptions: group({ xpPerLevel: v.optional(size, 10), notifyLevelUp: flag(true) }),
  skillChecks: ignored,
}) satisfies Yields<Config["skills"]>;

const diceRange = v.pipe(
  v.strictTuple([number, number], "a list of two numbers"),
  v.check(([, faces]) => faces >= 1, "the lowest face and then the number of faces, which is 1 or more"),
);

const difficultyText = v.array(v.strictTuple([number, prose], "a list of a number and a text"));

export const skillChecks = group({
  options: group({
    diceRange: v.optional(diceRange, [1, 6]),
    diceCount: v.optional(count, 2),
    extraPointsPerLevel: v.optional(number, 1),
    extraDicePerLevel: v.optional(number, 0),
    successOnRollsBelowThreshold: flag(false),
    failOnRollsEqualToThreshold: maybeFlag,
    finalRollIsHighest: maybeFlag,
    finalRollIsLowest: maybeFlag,
    totalRollIsHighest: ignored,
    totalRollIsLowest: ignored,
    showDifficultyText: flag(true),
    showDifficultyNumber: flag(false),
    showDifficultyWithoutModifiers: flag(false),
    difficultyText: v.optional(difficultyText, [
      [2, "Very Easy"],
      [4, "Easy"],
      [6, "Medium"],
      [8, "Hard"],
      [10, "Very Hard"],
      [11, "Extremely Hard"],
      [12, "Near Impossible"],
    ]),
    failureChance: maybeNumber,
  }),
  skillChecks: byId(v.object({
    skill: v.string(),
    difficulty: number,
    winsNeeded: v.optional(count),
    hideAfterRoll: maybeFlag,
    repeatable: maybeFlag,
  })),
}) satisfies Yields<Config["skillChecks"]>;

/** narrat 2.x rolled one die with `rollRange` faces. */
export const oldSkillChecks = group({
  rollRange: v.optional(v.pipe(count, v.minValue(1, "1 or more")), 100),
  skillMultiplier: v.optional(number, 10),
  failureChance: v.optional(number, 1),
  difficultyText: v.optional(difficultyText, [
    [0, "Very Easy"],
    [10, "Easy"],
    [30, "Medium"],
    [50, "Hard"],
    [70, "Very Hard"],
    [80, "Extremely Hard"],
    [90, "Near Impossible"],
  ]),
}) satisfies Yields<object>;
