import { boundsOf } from "../tiled/cells.ts";
import type { ObjectLayer, Properties, Property, Rectangle, TileLayer } from "../tiled/model.ts";
import { chanceAt, mix } from "./chance.ts";
import { cellKey, cellSize, encloses } from "./geometry.ts";
import { wrap } from "./match/inputs.ts";
import type { Output, Rule } from "./rules/rule.ts";
import type { Target, Workspace } from "./workspace.ts";

/** What the rules of one rule map write to. */
export interface Canvas {
  workspace: Workspace;
  targets: Target[];
  wraps: boolean;
  /** Gathers what is written outside an infinite map's first bounds. */
  growth: Rectangle[];
}

/** Applies the matches of one rule. */
export class RuleWriter {
  matched = 0;
  applied = 0;
  readonly #skipHash: number;
  readonly #drawHash: number;
  readonly #totalWeight: number;
  readonly #reach: Rectangle;
  /** The cells that this rule has covered, by target. All object targets share one set. */
  readonly #footprints: Set<number>[];

  constructor(readonly rule: Rule, readonly canvas: Canvas, ruleMapHash: number) {
    this.#skipHash = mix(mix(ruleMapHash, rule.input.x), rule.input.y);
    this.#drawHash = mix(this.#skipHash, 1);
    this.#totalWeight = rule.choices.reduce((sum, { weight }) => sum + weight, 0);
    this.#reach = boundsOf(rule.outputRegion);
    const objects = new Set<number>();
    this.#footprints = canvas.targets.map(({ layer }) => layer.kind === "objects" ? objects : new Set());
  }

  apply(x: number, y: number): void {
    const { options, choices } = this.rule;
    this.matched++;
    if (options.Probability < 1 && chanceAt(this.#skipHash, x, y) >= options.Probability) return;
    const outputs = choices.length === 1 ? choices[0].outputs : this.#draw(x, y);
    if (options.NoOverlappingOutput && !this.#claim(outputs, x, y)) return;
    this.applied++;
    for (let index = 0; index < outputs.length; index++) {
      const output = outputs[index];
      const { layer, locked, takesProperties } = this.canvas.targets[output.target];
      if (locked && !options.IgnoreLock) continue;
      if (layer.kind === "tiles") writeTiles(output.writes, layer, x, y, this.canvas.wraps);
      else this.#copyObjects(output, layer, x, y);
      if (takesProperties && output.properties.size > 0) {
        for (const [name, property] of output.properties) layer.properties.set(name, property);
      }
    }
    if (this.canvas.workspace.map.infinite) this.#grow(x, y);
  }

  #draw(x: number, y: number): Output[] {
    const { choices } = this.rule;
    let rest = chanceAt(this.#drawHash, x, y) * this.#totalWeight;
    let index = 0;
    while (index < choices.length - 1 && rest >= choices[index].weight) rest -= choices[index++].weight;
    return choices[index].outputs;
  }

  #claim(outputs: Output[], x: number, y: number): boolean {
    for (const { target, footprint } of outputs) {
      if (footprint.some((cell) => this.#footprints[target].has(cellKey(x + cell.x, y + cell.y)))) return false;
    }
    for (const { target, footprint } of outputs) {
      for (const cell of footprint) this.#footprints[target].add(cellKey(x + cell.x, y + cell.y));
    }
    return true;
  }

  #copyObjects({ objects }: Output, layer: ObjectLayer, x: number, y: number): void {
    const { map } = this.canvas.workspace;
    const size = cellSize(map);
    const ids = new Map(objects.map(({ id }, index) => [id, map.nextObjectId + index]));
    for (const object of objects) {
      layer.objects.push({
        ...object,
        id: map.nextObjectId++,
        x: object.x + (x - this.rule.input.x) * size.x,
        y: object.y + (y - this.rule.input.y) * size.y,
        properties: redirectAll(object.properties, ids),
      });
    }
  }

  #grow(x: number, y: number): void {
    const moved = (box: Rectangle) => ({ x: x + box.x, y: y + box.y, width: box.width, height: box.height });
    if (encloses(this.canvas.workspace.bounds, moved(this.#reach))) return;
    for (const box of this.rule.outputRegion) this.canvas.growth.push(moved(box));
  }
}

function writeTiles(writes: Int32Array, layer: TileLayer, x: number, y: number, wraps: boolean): void {
  const { cells, width, height } = layer;
  for (let index = 0; index < writes.length; index += 3) {
    const column = x + writes[index] - layer.x;
    const row = y + writes[index + 1] - layer.y;
    if (column >= 0 && row >= 0 && column < width && row < height) cells[row * width + column] = writes[index + 2];
    else if (wraps) cells[wrap(row, height) * width + wrap(column, width)] = writes[index + 2];
  }
}

function redirectAll(properties: Properties, ids: Map<number, number>): Properties {
  return new Map([...properties].map(([name, property]) => [name, redirect(property, ids)]));
}

function redirect(property: Property, ids: Map<number, number>): Property {
  if (property.type === "object") return { ...property, value: ids.get(property.value) ?? property.value };
  if (property.type === "class") return { ...property, value: redirectAll(property.value, ids) };
  if (property.type === "list") return { ...property, value: property.value.map((item) => redirect(item, ids)) };
  return property;
}
