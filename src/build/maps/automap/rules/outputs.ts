import type { Point, Property } from "../../tiled/model.ts";
import { cellRectangle, cellsIn, contains } from "../geometry.ts";
import { toNumber } from "./options.ts";
import type { Palette } from "./palette.ts";
import type { OutputLayer } from "./roles.ts";
import type { Output, Rule, RuleSet } from "./rule.ts";

export interface OutputContext {
  palette: Palette;
  legacy: boolean;
  targets: RuleSet["outputTargets"];
  /** The cells of the rule's output region, and the top left of the box of its input region. */
  cells: Point[];
  origin: Point;
}

/** What a rule can write; nothing if it has nothing to apply and nothing to draw from. */
export function compileOutputs(layers: OutputLayer[], context: OutputContext): Rule["choices"] {
  let always: Output[] = [];
  const choices: Rule["choices"] = [];
  for (const [index, group] of Map.groupBy(layers, ({ index }) => index)) {
    const outputs = group.map((layer) => compileOutput(layer, context)).filter(({ footprint }) => footprint.length > 0);
    const stated = group.flatMap(({ layer }) => [...layer.properties]).findLast(isWeight);
    const weight = stated ? toNumber(stated[1])! : 1;
    if (index === "" && !context.legacy) always = outputs;
    else if (weight > 0 && (context.legacy || outputs.length > 0)) choices.push({ weight, outputs });
  }
  if (choices.length === 0) return always.length > 0 ? [{ weight: 1, outputs: always }] : [];
  return choices.map(({ weight, outputs }) => ({ weight, outputs: [...always, ...outputs] }));
}

export function findTarget(targets: RuleSet["outputTargets"], { target, layer }: OutputLayer): number {
  return targets.findIndex((other) => other.name === target && other.layer.kind === layer.kind);
}

function compileOutput(source: OutputLayer, { palette, targets, cells, origin }: OutputContext): Output {
  const { layer } = source;
  const writes: number[] = [];
  const objects: Output["objects"] = [];
  const footprint: Point[] = [];
  if (layer.kind === "objects") {
    for (const object of layer.objects) {
      const box = cellRectangle(object, palette.ruleMap);
      if (!cells.some(({ x, y }) => contains(box, x, y))) continue;
      objects.push(palette.translateObject(object));
      for (const cell of cellsIn(box)) footprint.push(cell);
    }
  } else {
    for (const cell of cells) {
      const tile = palette.tileAt(layer, cell);
      if (tile) footprint.push(cell);
      if (tile?.kind !== "ordinary" && tile?.kind !== "Empty") continue;
      writes.push(cell.x - origin.x, cell.y - origin.y, tile.kind === "Empty" ? 0 : tile.cell);
    }
  }
  return {
    target: findTarget(targets, source),
    writes: Int32Array.from(writes),
    objects,
    footprint: footprint.map(({ x, y }) => ({ x: x - origin.x, y: y - origin.y })),
    properties: new Map([...layer.properties].filter((entry) => !isWeight(entry))),
  };
}

function isWeight([name, property]: [string, Property]): boolean {
  return name.toLowerCase() === "probability" && toNumber(property) !== undefined;
}
