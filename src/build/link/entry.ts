/** Generates the modules that start a player. */
import { Call, Import, type Plan } from "../source/code/plan.ts";
import { ownSource } from "../source/own_source.ts";
import type { FeaturePlan } from "./features.ts";
import { printPlan } from "./print_plan.ts";

/** A module that hands `code` and the features to the `startPlayer` of `starter`, a file from `src/`. */
export function playerEntry(starter: string, code: Plan, { features, styles }: FeaturePlan): string {
  const { imports, expression } = printPlan(new Call(new Import(starter, "startPlayer"), code, features));
  const sheets = styles.map((sheet) => `import ${JSON.stringify(ownSource(sheet))};`);
  return [...sheets, imports, `${expression};`].join("\n");
}

/** A module whose default export takes Storykiln's own modules by file, and carries out the plan with them. */
export function detachedEntry(plan: Plan): string {
  const { imports, expression } = printPlan(plan, "modules");
  return `${imports}\nexport default (modules) => (${expression});`;
}
