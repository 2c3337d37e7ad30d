import type { Point } from "../../tiled/model.ts";
import type { Palette } from "./palette.ts";
import type { InputLayer } from "./roles.ts";
import { type Condition, type Entry, isSelective } from "./rule.ts";

const EMPTY: Entry = { cell: 0, mask: ~0 };

export interface InputContext {
  palette: Palette;
  legacy: boolean;
  targets: string[];
  /** The cells of the rule's input region, and the top left of their box. */
  cells: Point[];
  origin: Point;
}

/** The conditions of each input index that can match. */
export function compileInputs(inputs: InputLayer[], context: InputContext): Condition[][] {
  return [...Map.groupBy(inputs, ({ index }) => index).values()].flatMap((layers) => {
    const conditions: Condition[] = [];
    for (const [name, group] of Map.groupBy(layers, ({ target }) => target)) {
      const used = usedEntries(group, context);
      for (const cell of context.cells) {
        const { any, none } = listsAt(cell, group, used, context);
        const wanted = any.length > 0;
        const entries = wanted ? any.filter((entry) => !none.some((other) => isSame(entry, other))) : none;
        if (wanted && entries.length === 0) return [];
        if (entries.length === 0) continue;
        const [x, y] = [cell.x - context.origin.x, cell.y - context.origin.y];
        conditions.push({ x, y, target: context.targets.indexOf(name), wanted, entries });
      }
    }
    if (conditions.length === 0 && !layers.some((input) => hasIgnoreTile(input, context))) return [];
    // Most positions fail, so what fails most often goes first.
    return [conditions.sort((a, b) => Number(isSelective(b)) - Number(isSelective(a)))];
  });
}

/** What `Other` is other than. */
function usedEntries(group: InputLayer[], { palette, cells }: InputContext): Entry[] {
  const used: Entry[] = [];
  for (const { layer, mask } of group.filter(({ negated }) => !negated)) {
    for (const cell of cells) {
      const tile = palette.tileAt(layer, cell);
      const entry = tile?.kind === "ordinary" ? { cell: tile.cell, mask } : tile?.kind === "Empty" ? EMPTY : undefined;
      if (entry && !used.some((other) => isSame(entry, other))) used.push(entry);
    }
  }
  return used;
}

function listsAt(cell: Point, group: InputLayer[], used: Entry[], { palette, legacy }: InputContext) {
  const any: Entry[] = [];
  const none: Entry[] = [];
  let swapped = false;
  for (const { layer, negated, autoEmpty, mask } of group) {
    const [same, opposite] = negated ? [none, any] : [any, none];
    const tile = palette.tileAt(layer, cell);
    if (!tile) {
      if (autoEmpty) same.push({ cell: 0, mask });
    } else if (tile.kind === "ordinary") same.push({ cell: tile.cell, mask });
    else if (tile.kind === "Empty") same.push(EMPTY);
    else if (tile.kind === "NonEmpty") opposite.push(EMPTY);
    else if (tile.kind === "Other") opposite.push(...used);
    else if (tile.kind === "Negate") swapped = true;
  }
  if (legacy && any.length === 0 && !group.some(({ negated }) => negated)) none.push(...used, EMPTY);
  return swapped ? { any: none, none: any } : { any, none };
}

function hasIgnoreTile({ layer }: InputLayer, { palette, cells }: InputContext): boolean {
  return cells.some((cell) => palette.tileAt(layer, cell)?.kind === "Ignore");
}

function isSame(a: Entry, b: Entry): boolean {
  return a.cell === b.cell && a.mask === b.mask;
}
