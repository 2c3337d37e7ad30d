/** Decides from an alignment where a saved label goes on. When in doubt it goes back, since rereading is harmless. */
import { hashOf, type Label } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import { headersAround, optionsOf, outlineOf } from "../../interpreter/outline.ts";
import { picksOf } from "../../seen_choices.ts";
import { type Alignment, likenessOfRewording, type Pair, REWORDED } from "./align.ts";
import { firstUntaken } from "./branches.ts";
import { currentOf } from "./old_lines.ts";
import { compare, type NewLine, pathTo, type Position } from "./unfold.ts";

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
  const first = current?.now ?? lastPassed() ?? beforeSurvivors(game, root, alignment, isSameStart);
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

/**
 * With no passed line left, it goes back from the first survivor by as many lines as were lost before that, or to a
 * choice shortly before it that the player has never answered.
 */
function beforeSurvivors(
  game: Game,
  root: Label,
  { lines, pairs, newLines }: Alignment,
  isSameStart: boolean,
): Position {
  const survivor = pairs.findIndex((pair) => pair?.isSure);
  if (survivor < 0 || (isSameStart && !lines[0].followsGap)) return { label: root, index: 0 };
  const { at, now } = pairs[survivor]!;
  const picks = picksOf(game.state).flat();
  const isUnanswered = ({ label, index, hash }: NewLine): boolean =>
    ![hash, ...optionsOf(label, index).map(([id]) => hashOf(id))].some((one) => picks.includes(one));
  const choice = newLines.slice(0, at).findLast((one) => one.kind === "#ask" && liesOnWay(one, now));
  const stepsBack = newLines[Math.max(0, at - survivor)];
  return choice && isUnanswered(choice) && compare(choice, stepsBack) < 0 ? choice : stepsBack;
}

/** Whether the saved line has no successor, and no new line stands where it or a lost line before it stood. */
function isRightWhereItStood({ lines, pairs, here, newLines, reachesEnd }: Alignment): boolean {
  if (lines[here]?.role === "c" && pairs[here]) return false;
  const previous = lines.slice(0, here).findLastIndex(({ role, kind }) => role !== "b" || kind === "");
  if (pairs[previous]?.isSure) return true;
  const [before, after] = [
    pairs.slice(0, here).findLast((pair) => pair?.isSure),
    pairs.slice(here).find((pair) => pair?.isSure),
  ];
  if (previous < 0) return !lines[0]?.followsGap && after !== undefined;
  const isEnclosed = lines.every(({ role, kind }, index) => kind !== "" && (role !== "e" || pairs[index]?.isSure));
  const isBounded = (before ?? after) && (before || !lines[0].followsGap) && (after || reachesEnd);
  return Boolean(isBounded) && isEnclosed && (after?.at ?? newLines.length) === (before?.at ?? -1) + 1;
}

/** A line that lay ahead of the player, and that the story would now have to pass to come to this position. */
function firstUnread({ lines, newLines, here }: Alignment, position: Position): Position | undefined {
  const ahead = lines.slice(here).filter(({ role, isUnique, kind }) => isUnique && (role === "a" || kind === "#ask"));
  return newLines.find((now) => ahead.some(({ hash }) => hash === now.hash) && liesOnWay(now, position));
}

/** Whether the story passes a line's whole statement on every way to a position. */
function liesOnWay({ label, index, entry }: NewLine, position: Position): boolean {
  const step = pathTo(position).find((one) => one.entry === entry);
  const outline = outlineOf(label);
  const header = outline.header[index];
  return step !== undefined && outline.end[index] <= step.index &&
    (header < 0 || headersAround(outline, step.index).includes(header));
}
