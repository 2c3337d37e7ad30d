/** Decides from an alignment where a saved label goes on. When in doubt it goes back, since rereading is harmless. */
import type { Label } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import { headersAround, outlineOf } from "../../interpreter/outline.ts";
import { type Alignment, likenessOfRewording, type Pair, REWORDED } from "./align.ts";
import { firstUntaken } from "./branches.ts";
import { currentOf } from "./old_lines.ts";
import { compare, pathTo, type Position } from "./unfold.ts";

export interface Landing {
  alignment: Alignment;
  position: Position;
  /** The saved line, or its rewording, if the alignment is sure of it. `position` may still lie before it. */
  current?: Pair;
  /**
   * `found`: on the saved line or its rewording. `gone`: right where it stood. `branch`: before a branch that holds it
   * now, and that the player did not take. `guess`: somewhere earlier.
   */
  how: "found" | "gone" | "branch" | "guess";
}

/** `isSameStart` says that `root` begins where the saved label began, so that this was not merged into another. */
export function land(game: Game, root: Label, alignment: Alignment, isSameStart: boolean): Landing {
  const current = sureCurrent(alignment);
  const lastPassed = (limit?: Position): Position | undefined =>
    afterPassed(alignment).findLast((after) => !limit || compare(after, limit) <= 0);
  const first = current?.now ?? lastPassed() ?? beforeSurvivors(root, alignment, isSameStart);
  let position = startOf(first);
  let how: Landing["how"] = current ? "found" : isRightWhereItStood(alignment) ? "gone" : "guess";
  for (let isInBranch = false;;) {
    const untaken = firstUntaken(game, alignment, position);
    const obstacle = untaken ?? firstUnread(alignment, position);
    if (!obstacle) return { alignment, position, current, how };
    isInBranch ||= untaken !== undefined;
    how = isInBranch ? "branch" : "guess";
    const start = startOf(obstacle);
    // The lines that are new before it run too, since they may set what its condition reads.
    const earlier = lastPassed(start);
    const isAtLabelStart = isSameStart && !alignment.lines[0].followsGap;
    position = earlier ?? (isAtLabelStart ? { label: root, index: 0 } : start);
  }
}

/** A prompt, an option or an `else` cannot be run without the statement that it belongs to. */
function startOf({ label, index, entry }: Position): Position {
  return { label, index: outlineOf(label).start[index] ?? index, entry };
}

/** A rewording is doubted if a new line before it is as like the saved one, or if it is faint and lies past a new choice. */
function sureCurrent(alignment: Alignment): Pair | undefined {
  const { pairs, here, newLines } = alignment;
  const pair = currentOf(alignment) && pairs[here];
  if (!pair?.isSure) return undefined;
  if (pair.old.hash === pair.now.hash && pair.old.isUnique) return pair;
  const previous = pairs.slice(0, here).findLast((one) => one?.isSure);
  const between = newLines.slice((previous?.at ?? (alignment.lines[0].followsGap ? pair.at : -1)) + 1, pair.at)
    .filter((_, offset, all) => !pairs.some((one) => one?.now === all[offset] && one.likeness >= REWORDED));
  const hasRival = between.some((now) =>
    (likenessOfRewording(pair.old, now) ?? -1) >= Math.max(REWORDED, pair.likeness - 0.05)
  );
  const isPastChoice = pair.likeness < 2 * REWORDED && between.some(({ kind }) => kind === "#ask");
  return hasRival || isPastChoice ? undefined : pair;
}

/** The place right after each surviving line that the player has passed, in order. */
function afterPassed({ pairs, here }: Alignment): Position[] {
  return pairs.slice(0, here).flatMap((pair) => {
    if (!pair?.isSure || (pair.old.role === "b" && pair.old.kind !== "")) return [];
    const { old, now: { label, index, entry, kind } } = pair;
    const { start, end } = outlineOf(label);
    const isPlain = start[index] === index && end[index] === index + 1;
    // A roll is made as its option is picked, and a line that became a prompt has yet to be answered.
    const isEntered = old.role === "e" && kind !== "#roll_option";
    const isFinished = old.role === "p" && old.kind === kind;
    return { label, entry, index: isPlain || isEntered ? index + 1 : isFinished ? end[index] : start[index] };
  });
}

/** With no passed line left, it goes back from the first survivor by as many lines as were lost before that. */
function beforeSurvivors(root: Label, { lines, pairs, newLines }: Alignment, isSameStart: boolean): Position {
  const survivor = pairs.findIndex((pair) => pair?.isSure);
  if (survivor < 0 || (isSameStart && !lines[0].followsGap)) return { label: root, index: 0 };
  return newLines[Math.max(0, pairs[survivor]!.at - survivor)];
}

/** Whether the saved line has no successor, and the line that the player passed before it is still there. */
function isRightWhereItStood({ lines, pairs, here }: Alignment): boolean {
  const previous = lines.slice(0, here).findLastIndex(({ role, kind }) => role !== "b" || kind === "");
  const isKnown = previous < 0 ? !lines[0]?.followsGap && pairs.some((pair) => pair?.isSure) : pairs[previous]?.isSure;
  return Boolean(isKnown) && !(lines[here]?.role === "c" && pairs[here]);
}

/** A line that lay ahead of the player, and that the story would now have to pass to come to this position. */
function firstUnread({ lines, newLines, here }: Alignment, position: Position): Position | undefined {
  const ahead = lines.slice(here).filter(({ role, isUnique, kind }) => isUnique && (role === "a" || kind === "#ask"));
  const path = pathTo(position);
  return newLines.find(({ label, index, entry, hash }) => {
    const step = ahead.some((line) => line.hash === hash) && path.find((one) => one.entry === entry);
    if (!step) return false;
    const outline = outlineOf(label);
    const header = outline.header[index];
    return outline.end[index] <= step.index && (header < 0 || headersAround(outline, step.index).includes(header));
  });
}
