import { basename } from "node:path";
import type { Position, Report } from "../../source/diagnostics.ts";
import { boundsOf } from "../tiled/cells.ts";
import { checkSize, MAX_LAYER_CELLS } from "../tiled/limits.ts";
import type { Rectangle, TileMap } from "../tiled/model.ts";
import { type Canvas, RuleWriter } from "./apply.ts";
import { hashText } from "./chance.ts";
import { deleteTiles } from "./delete_tiles.ts";
import { sweep, toBands } from "./geometry.ts";
import { Input } from "./match/inputs.ts";
import { survey } from "./match/survey.ts";
import { visitMatches } from "./match/visit.ts";
import { compileRuleMap } from "./rules/compile.ts";
import type { Rule, RuleSet } from "./rules/rule.ts";
import type { RuleMapTally, RuleTally } from "./tally.ts";
import { Workspace } from "./workspace.ts";

/** Leaves room for the rules that reach past the edges of the largest map. */
const MAX_AREA_CELLS = 2 * MAX_LAYER_CELLS;

export interface RunOptions {
  seed?: number;
  /** Saves memory by writing into the cells of the given map, which is of no use afterwards. */
  overwrite?: boolean;
  /** Is told, after each rule map, how often its rules matched. */
  onTally?: (tally: RuleMapTally) => void;
}

/**
 * Applies rule maps in turn, and returns a new map, which shares with `map` the cells of layers that no rule writes to.
 * A faulty rule map is reported and skipped. Reads no file.
 */
export function automap(map: TileMap, ruleMaps: readonly TileMap[], report: Report, options: RunOptions = {}): TileMap {
  const { seed = 0, overwrite = false, onTally } = options;
  const workspace = new Workspace(map, overwrite);
  const runs = new Map<string, number>();
  for (const ruleMap of ruleMaps) {
    // Its name, not its place in the list, so that adding a rule map does not reshuffle the others.
    const name = basename(ruleMap.file);
    runs.set(name, (runs.get(name) ?? 0) + 1);
    try {
      const ruleSet = compileRuleMap(ruleMap, workspace.map, report);
      const writers = run(ruleSet, workspace, hashText(`${seed}/${name}/${runs.get(name)}`), ruleMap.at);
      onTally?.({
        file: ruleMap.file,
        rules: tallyRules(ruleSet, writers),
        missingInputs: ruleSet.inputTargets.filter((target) => !workspace.tileLayer(target)),
      });
    } catch (error) {
      report.caught(error);
    }
  }
  return workspace.finish();
}

function run(ruleSet: RuleSet, workspace: Workspace, hash: number, at: Position): RuleWriter[] {
  const { rules, radius } = ruleSet;
  const margin = { x: -radius, y: -radius, width: 2 * radius + 1, height: 2 * radius + 1 };
  const area = workspace.area.map((box) => sweep(box, margin));
  const positions = positionsOf(ruleSet, area, workspace.bounds);
  const box = boundsOf(positions.flat());
  checkSize("The area in which these rules are tried", box, at, MAX_AREA_CELLS);

  const targets = workspace.outputTargets(ruleSet);
  const layers = ruleSet.inputTargets.map((name) => workspace.tileLayer(name));
  if (ruleSet.deleteTiles) deleteTiles(workspace, area, layers.filter((layer) => layer !== undefined), targets);
  if (box.width === 0) return [];
  const reach = sweep(box, boundsOf(rules.flatMap(({ outputRegion }) => outputRegion)));
  for (const { layer } of targets) if (layer.kind === "tiles") workspace.reserve(layer, reach, at);

  const inputs = layers.map((layer) => new Input(layer, ruleSet.border));
  const settled = layers.map((input) => !ruleSet.inOrder || !targets.some(({ layer }) => layer === input));
  const finds = survey(rules, inputs, settled, box);
  const canvas: Canvas = { workspace, targets, wraps: ruleSet.border === "wrap", growth: [] };
  const writers = rules.map((rule, index) => {
    const writer = new RuleWriter(rule, canvas, hash);
    for (const part of positions[index]) visitMatches(writer, part, inputs, finds[index]);
    return writer;
  });
  workspace.area = toBands([...workspace.area, ...canvas.growth]);
  return writers;
}

function tallyRules({ rules, idleRules }: RuleSet, writers: RuleWriter[]): RuleTally[] {
  const tried = rules.map(({ place }, index) => {
    const { matched = 0, applied = 0 } = writers[index] ?? {};
    return { place, matched, applied };
  });
  return [...tried, ...idleRules.map((rule) => ({ ...rule, matched: 0, applied: 0 }))]
    .sort((a, b) => a.place.y - b.place.y || a.place.x - b.place.x);
}

/** For each rule, the rectangles of positions at which it is tried. */
function positionsOf({ rules, matchOutside }: RuleSet, area: Rectangle[], bounds: Rectangle): Rectangle[][] {
  const bySize = new Map<string, Rectangle[]>();
  return rules.map(({ input: { width, height } }: Rule) => {
    if (!matchOutside) {
      return toBands([{ ...bounds, width: bounds.width - width + 1, height: bounds.height - height + 1 }]);
    }
    const size = `${width}x${height}`;
    const upAndLeft = { x: 1 - width, y: 1 - height, width, height };
    if (!bySize.has(size)) bySize.set(size, toBands(area.map((box) => sweep(box, upAndLeft))));
    return bySize.get(size)!;
  });
}
