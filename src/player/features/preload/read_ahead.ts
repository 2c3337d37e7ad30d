/** Walks the lines that can come next, the nearest first. */
import type { Game } from "../../../engine/game.ts";
import { NotLoaded } from "../../../engine/interpreter/resources.ts";
import type { Expression, Label } from "../../../format/program.ts";

const LINES_A_LABEL = 60;
const LINES_IN_ALL = 400;

/** Hears a command with those of its arguments that are written out. */
type Reader = (keyword: string, args: (string | undefined)[]) => void;

/**
 * Adds the stage's files to `pictures`, and hands each command to `hear`. `labels` may start at any time too, and
 * `hear` may add to them.
 */
export function readAhead(game: Game, labels: Set<string>, pictures: Set<string>, hear?: Reader): Set<string> {
  const read = (expression: Expression): void => {
    if (!Array.isArray(expression)) return;
    const [keyword, ...args] = expression;
    const texts = args.map((arg) => typeof arg === "string" ? arg : undefined);
    if ((keyword === "jump" || keyword === "run") && texts[0]) labels.add(texts[0]);
    hear?.(keyword, texts);
    args.forEach(read);
  };
  let allowance = LINES_IN_ALL;
  for (const name of labels) {
    const label = labelIfLoaded(game, name);
    const start = game.state.stack.find((frame) => frame.label === name)?.line ?? 0;
    const end = start + LINES_A_LABEL;
    const lines = label?.lines.slice(start, end) ?? [];
    for (const [line, path] of label?.pictures ?? []) if (line >= start && line < end) pictures.add(path);
    for (const line of lines) read(line.slice(2) as Expression);
    if ((allowance -= lines.length) <= 0) break;
  }
  return pictures;
}

/** Innermost first. */
export function runningLabels({ state }: Game): string[] {
  return state.stack.map(({ label }) => label).reverse();
}

function labelIfLoaded({ program }: Game, label: string): Label | undefined {
  try {
    return program.search(label);
  } catch (error) {
    if (!(error instanceof NotLoaded)) throw error;
  }
}
