import type { Rectangle } from "../tiled/model.ts";

/** What became of one rule in one run of its rule map. */
export interface RuleTally {
  /** Its cells in the rule map. */
  place: Rectangle;
  matched: number;
  /** The matches that neither `Probability` nor `NoOverlappingOutput` skipped. */
  applied: number;
  /** Why the rule was not tried at all. */
  idle?: string;
}

export interface RuleMapTally {
  file: string;
  /** In the order in which they apply. */
  rules: RuleTally[];
  /** The layers that its rules read and the map lacks: the usual reason why none of them matches. */
  missingInputs: string[];
}

/** A heading for each rule map, a line for each rule, and a total. `nameOf` shortens the paths. */
export function formatTallies(tallies: RuleMapTally[], nameOf: (file: string) => string): string {
  const sections = tallies.map(({ file, rules, missingInputs }) => {
    const width = rules.reduce((widest, rule) => Math.max(widest, placeOf(rule).length), 0);
    return [
      nameOf(file),
      ...missingInputs.map((name) => `  The map has no tile layer "${name}", so it reads as empty.`),
      ...rules.map((rule) => `  ${placeOf(rule).padEnd(width)}  ${outcomeOf(rule)}`),
    ].join("\n");
  });
  const rules = tallies.flatMap(({ rules }) => rules);
  const unused = rules.filter(({ applied }) => applied === 0).length;
  return [...sections, `Rules: ${rules.length}. Never applied: ${unused}.`].join("\n\n");
}

function placeOf({ place: { x, y, width, height } }: RuleTally): string {
  return `rule at ${x}, ${y} (${width} x ${height})`;
}

function outcomeOf({ matched, applied, idle }: RuleTally): string {
  if (idle) return `NOT TRIED: ${idle}`;
  if (matched === 0) return "NEVER MATCHED";
  const matches = `${matched} ${matched === 1 ? "match" : "matches"}`;
  return applied === matched ? matches : `${matches}, ${applied || "NEVER"} applied`;
}
