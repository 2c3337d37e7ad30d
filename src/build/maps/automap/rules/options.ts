import type { Report } from "../../../source/diagnostics.ts";
import { didYouMean } from "../../../source/suggest.ts";
import type { Part, Property } from "../../tiled/model.ts";
import type { RuleOptions } from "./rule.ts";

export const RULE_OPTIONS: RuleOptions = {
  ModX: 1,
  ModY: 1,
  OffsetX: 0,
  OffsetY: 0,
  Probability: 1,
  Disabled: false,
  NoOverlappingOutput: false,
  IgnoreLock: false,
};

export const MAP_OPTIONS = {
  DeleteTiles: false,
  MatchOutsideMap: false,
  OverflowBorder: false,
  WrapBorder: false,
  MatchInOrder: false,
  AutomappingRadius: 0,
  NoOverlappingRules: false,
  ...RULE_OPTIONS,
};

export const INPUT_OPTIONS = {
  AutoEmpty: false,
  StrictEmpty: false,
  IgnoreHorizontalFlip: false,
  IgnoreVerticalFlip: false,
  IgnoreDiagonalFlip: false,
  IgnoreHexRotate120: false,
};

/** The options that a part's properties set, in any letter case. `known` gives their names and types. */
export function readOptions<Options extends object>(part: Part, known: Options, report: Report): Partial<Options> {
  const options: Record<string, number | boolean> = {};
  for (const [name, property] of part.properties) {
    const [key, usual] = Object.entries(known).find(([key]) => key.toLowerCase() === name.toLowerCase()) ?? [];
    const value = typeof usual === "boolean" ? toBoolean(property) : toNumber(property);
    if (key === undefined) {
      const hint = didYouMean(name, Object.keys(known));
      report.warn(part.at, "unknown-rule-option", `Automapping has no option "${name}" here.${hint}`);
    } else if (value === undefined) {
      report.warn(part.at, "bad-rule-option", `The option "${name}" must be a number, but is "${property.value}".`);
    } else {
      options[key] = typeof value === "number" && key !== "Probability" ? Math.round(value) | 0 : value;
    }
  }
  return options as Partial<Options>;
}

export function toNumber({ value }: Property): number | undefined {
  if (typeof value === "object" || String(value).trim() === "") return undefined;
  return Number.isFinite(Number(value)) ? Number(value) : undefined;
}

export function toBoolean({ value }: Property): boolean {
  return !["", "0", "false"].includes(String(value).toLowerCase());
}
