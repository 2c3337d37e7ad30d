import type { Report } from "../../../source/diagnostics.ts";
import type { TileMap } from "../../tiled/model.ts";
import { cellRectangle, encloses, toBands } from "../geometry.ts";
import { compileInputs } from "./conditions.ts";
import { MAP_OPTIONS, readOptions, RULE_OPTIONS } from "./options.ts";
import { compileOutputs, findTarget } from "./outputs.ts";
import { Palette } from "./palette.ts";
import { boxAround, findRegions, type Region } from "./regions.ts";
import { readRoles, type Roles } from "./roles.ts";
import type { Rule, RuleOptions, RuleSet } from "./rule.ts";

/** Turns a rule map into rules for `map`, which gains its tilesets. Throws a `ContentError` for a faulty rule map. */
export function compileRuleMap(ruleMap: TileMap, map: TileMap, report: Report): RuleSet {
  const roles = readRoles(ruleMap, report);
  const settings = readOptions(ruleMap, MAP_OPTIONS, report);
  const defaults = { ...RULE_OPTIONS, NoOverlappingOutput: settings.NoOverlappingRules ?? false, ...settings };
  const overrides = readOverrides(ruleMap, roles, report);
  const legacy = Boolean(roles.regions.both ?? roles.regions.input);
  const palette = new Palette(ruleMap, map);
  const inputTargets = [...new Set(roles.inputs.map(({ target }) => target))];
  const outputTargets: RuleSet["outputTargets"] = [];
  for (const output of roles.outputs) {
    if (findTarget(outputTargets, output) === -1) outputTargets.push({ name: output.target, layer: output.layer });
  }

  function compileRule({ bounds, input, output }: Region): Rule {
    const options: RuleOptions = { ...defaults };
    for (const { box, values } of overrides) if (encloses(box, bounds)) Object.assign(options, values);
    const origin = boxAround(input);
    const shared = { palette, legacy, origin };
    return {
      place: bounds,
      input: origin,
      outputRegion: toBands(output.map(({ x, y }) => ({ x: x - origin.x, y: y - origin.y, width: 1, height: 1 }))),
      options: { ...options, ModX: Math.max(1, options.ModX), ModY: Math.max(1, options.ModY) },
      alternatives: compileInputs(roles.inputs, { ...shared, targets: inputTargets, cells: input }),
      choices: compileOutputs(roles.outputs, { ...shared, targets: outputTargets, cells: output }),
    };
  }

  const rules: Rule[] = [];
  const idleRules: RuleSet["idleRules"] = [];
  for (const region of findRegions(ruleMap, roles)) {
    const lacking = (["input", "output"] as const).find((side) => region[side].length === 0);
    const rule = lacking ? undefined : compileRule(region);
    const idle = rule ? whyIdle(rule) : `it has no ${lacking} cells`;
    if (idle) idleRules.push({ place: region.bounds, idle });
    else rules.push(rule!);
  }

  const border = map.infinite ? "empty" : settings.WrapBorder ? "wrap" : settings.OverflowBorder ? "nearest" : "empty";
  return {
    rules,
    idleRules,
    inputTargets,
    outputTargets,
    deleteTiles: settings.DeleteTiles ?? false,
    matchOutside: map.infinite || border !== "empty" || (settings.MatchOutsideMap ?? false),
    border,
    inOrder: settings.MatchInOrder ?? legacy,
    radius: Math.max(0, settings.AutomappingRadius ?? 0),
  };
}

function whyIdle({ options, alternatives, choices }: Rule): string | undefined {
  if (options.Disabled) return "it is disabled";
  if (alternatives.length === 0) return "its conditions are empty or contradict each other";
  return choices.length === 0 ? "it has nothing to write" : undefined;
}

function readOverrides(ruleMap: TileMap, roles: Roles, report: Report) {
  return roles.options.flatMap(({ objects }) => objects).flatMap((object) => {
    if (object.shape.kind === "rectangle" && !object.tile && object.rotation === 0) {
      return [{ box: cellRectangle(object, ruleMap), values: readOptions(object, RULE_OPTIONS, report) }];
    }
    report.warn(
      object.at,
      "bad-rule-option",
      "This object is ignored: only unrotated rectangles can set rule options.",
    );
    return [];
  });
}
