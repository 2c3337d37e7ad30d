/** Whether the player took the branches that lead to a place of today's story. */
import { type Expression, hashOf, type Label, SHOWS_OR_BRANCHES, VARIABLE } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import { evaluate, isPure } from "../../interpreter/evaluate.ts";
import { headersAround, isOption, optionsOf, outlineOf } from "../../interpreter/outline.ts";
import { NotLoaded } from "../../interpreter/resources.ts";
import { picksOf, wasPicked } from "../../seen_choices.ts";
import { type Alignment, type Pair, REWORDED } from "./align.ts";
import { labelsHolding } from "./labels.ts";
import { compare, pathTo, type Position } from "./unfold.ts";

/** `game` holds the saved state, with the frame at hand on top. Gives the outermost header that was not taken. */
export function firstUntaken(game: Game, alignment: Alignment, position: Position): Position | undefined {
  const headers = headersOf(position).filter((header) => !leadsThereAnyway(header, position));
  const pairs = alignment.pairs.filter((pair) => pair?.isSure) as Pair[];
  const pairOf = (header: Position): Pair | undefined => pairs.find(({ now }) => compare(now, header) === 0);
  // Headers that are left over on both sides, in equal numbers, were rewritten if a known line stands in their block.
  const strangers = headers.filter((header) => !pairOf(header));
  const lost = alignment.lines.filter(({ role }, index) => role === "e" && !alignment.pairs[index]?.isSure);
  const holdsKnownLine = (header: Position): boolean =>
    pairs.some(({ old, now, likeness }) => old.isUnique && likeness >= REWORDED && isWithin(now, header));
  const areReworded = lost.length === strangers.length && strangers.every(holdsKnownLine) &&
    strangers.every(({ label, index }, at) => isOption(label.lines[index][2]) === isOption(lost[at].kind));
  const hasNewChoice = !areReworded && strangers.some(({ label, index }) => isOption(label.lines[index][2]));
  const isUnstructured = alignment.lines.some(({ kind }) => kind === "");
  return headers.find((header) => {
    const pair = pairOf(header);
    if (isUnstructured) return !wasTakenByVersion1(game, alignment, header, position, pair);
    const isOfChoice = isOption(header.label.lines[header.index][2]);
    // If one of the choices is new, an option such as "Yes" may be that one's.
    const isCommon = isOfChoice && hasNewChoice && !isPicked(game, header);
    if (pair ? pair.old.role === "e" && !isCommon : areReworded) return false;
    if (!isOfChoice) return wouldRun(game, header) !== true;
    // A label may have been merged into an option that used to jump to it.
    return pair !== undefined || pairs.some(({ now }) => compare(now, header) < 0) || !isPicked(game, header);
  });
}

/** Whether a branch only jumps to the position's label, as the other options do, or as the lines after it do. */
function leadsThereAnyway({ label, index, entry }: Position, position: Position): boolean {
  const jump = pathTo(position).find((step) => step.entry?.entry === entry && step.entry)?.entry;
  if (jump?.kind !== "jump") return false;
  const { header, start, end } = outlineOf(label);
  const jumpsIn = (block: number, from: number): boolean =>
    label.lines.some((line, at) =>
      at >= from && header[at] === block && line[2] === "jump" && line[3] === jump.line[3]
    );
  const options = isOption(label.lines[index][2]) ? optionsOf(label, start[index] + 1) : [];
  return jumpsIn(header[start[index]], end[index]) ||
    (options.length > 0 && options.every((option) => jumpsIn(label.lines.indexOf(option), 0)));
}

function isWithin(position: Position, header: Position): boolean {
  return headersOf(position).some((one) => compare(one, header) === 0);
}

/** Outermost first. */
function headersOf(position: Position): Position[] {
  return pathTo(position).flatMap((step) =>
    headersAround(outlineOf(step.label), step.index).reverse().map((index) => ({ ...step, index }))
  );
}

/** A save of version 1 knows its neighbours, but not which blocks it was in. */
function wasTakenByVersion1(
  game: Game,
  alignment: Alignment,
  header: Position,
  position: Position,
  pair?: Pair,
): boolean {
  const { lines, pairs, here } = alignment;
  if (!pairs.slice(here).some((later) => later?.isSure && isWithin(later.now, header))) return false;
  if (isOption(header.label.lines[header.index][2])) {
    return isPicked(game, header) || wasPickedBeforeRewording(game, header);
  }
  if (pair && pair.old.hash === pair.now.hash) return true;
  const runs = wouldRun(game, header);
  const isOutOfSight = lines[0].followsGap && !pairs.some((one) => one?.isSure && compare(one.now, header) < 0);
  if (runs || !isOutOfSight) return runs === true;
  return runs === undefined || mayHaveChangedCondition(game, header, position);
}

/** A pick of this option under a prompt that is gone, or of an option that is gone under this prompt. */
function wasPickedBeforeRewording(game: Game, { label, index }: Position): boolean {
  const [prompt, option] = [outlineOf(label).start[index] + 1, index].map((at) => hashOf(label.lines[at][0]));
  const isGone = (hash: string): boolean => labelsHolding(game, hash).length === 0;
  const isUnique = (hash: string): boolean => !label.repeats?.[hash];
  return picksOf(game.state).some(([oldPrompt, oldOption]) =>
    oldOption === option
      ? isUnique(option) && isGone(oldPrompt)
      : oldPrompt === prompt && isUnique(prompt) && isGone(oldOption)
  );
}

/** Whether the block's own effects may be why its condition no longer holds. A variable that is not set never held. */
function mayHaveChangedCondition(game: Game, { label, index }: Position, position: Position): boolean {
  const conditions = [...branchesUpTo(label, index)].map((branch) => label.lines[branch][3]);
  const reads = (condition: Expression): boolean => {
    if (!Array.isArray(condition)) return false;
    const [keyword, ...args] = condition;
    if (keyword === VARIABLE) return evaluate(game, condition) !== undefined;
    return /^\w/.test(keyword) || args.some(reads);
  };
  const passed = label.lines.slice(index, position.label === label ? position.index : undefined);
  return conditions.some(reads) && passed.some((line) => !SHOWS_OR_BRANCHES.test(line[2]));
}

function isPicked({ state }: Game, { label, index }: Position): boolean {
  const prompt = label.lines[outlineOf(label).start[index] + 1];
  return wasPicked(state, hashOf(prompt[0]), hashOf(label.lines[index][0]));
}

/** Whether this branch of an `if` is the one that would run now. Undefined if that cannot be told without running it. */
function wouldRun(game: Game, { label, index }: Position): boolean | undefined {
  for (const branch of branchesUpTo(label, index)) {
    const condition = label.lines[branch][3];
    if (label.lines[branch][2] !== "#if" || !isPure(condition)) return undefined;
    try {
      if (evaluate(game, condition)) return branch === index;
    } catch (error) {
      if (error instanceof NotLoaded) throw error;
      return undefined;
    }
  }
  return false;
}

function* branchesUpTo(label: Label, index: number): Generator<number> {
  for (let at = outlineOf(label).start[index]; at <= index; at = label.lines[at][4] as number) yield at;
}
