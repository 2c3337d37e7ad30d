/** Pairs the lines that a save remembers with today's, in order, by their content, their likeness and their place. */
import { SHOWS_OR_BRANCHES } from "../../../format/program.ts";
import { SPOKEN } from "../../../format/save.ts";
import { sketchOfLine } from "../excerpt.ts";
import { similarity } from "../sketch.ts";
import { mentions } from "./labels.ts";
import type { OldLine, OldLines } from "./old_lines.ts";
import type { NewLine } from "./unfold.ts";

export interface Pair {
  old: OldLine;
  now: NewLine;
  /** The index of `now` among the new lines. */
  at: number;
  /** From 0 to 1. */
  likeness: number;
  /** Whether it is the same line, or surely its rewording. Otherwise the two merely stand in the same place. */
  isSure: boolean;
}

export interface Alignment extends OldLines {
  newLines: NewLine[];
  /** One entry for each old line. */
  pairs: (Pair | undefined)[];
  score: number;
}

/** Lines at least this alike are rewordings of each other. Unrelated sentences are seldom half as alike. */
export const REWORDED = 0.3;

const SCORE = {
  sameLine: 20,
  /** For a line that the story had several times. */
  sameCommonLine: 7,
  sameWords: 15,
  sameKind: 0.5,
  /** For the current line beside an old neighbour. It outweighs the rest, which may have been put in another order. */
  amongNeighbours: 500,
  /** Among equal lines, for the one that has the same number in its label. */
  sameOccurrence: 0.2,
  /** For each pair that follows right after another on both sides. */
  adjacent: 1,
  /** For each new line between two pairs. */
  passedOver: -0.02,
};

/** A common line, or a faint rewording, is trusted if another pair lies within this many lines. */
const COMPANY = 12;

/** How many lines in a row may be rewritten beyond recognition, and still be known by their place alone. */
const MOST_REWRITTEN = 3;

/** `callee` is the label that the current line has called, by today's name. */
export function align(old: OldLines, newLines: NewLine[], callee?: string): Alignment {
  const claimed = new Set(old.lines.filter(({ isUnique }) => isUnique).map(({ hash }) => hash));
  const present = new Set(newLines.map(({ hash }) => hash));
  const likenessOf = (line: OldLine, now: NewLine): number | undefined => {
    if (line.hash === now.hash) return 1;
    if (claimed.has(now.hash) || (line.isUnique && present.has(line.hash))) return undefined;
    if (line.role === "c" && callee && mentions(now.line, callee)) return 1;
    return likenessOfRewording(line, now);
  };
  const hasNeighbour = (at: number): boolean =>
    [-1, 1].some((side) => {
      const [line, now] = [old.lines[old.here + side], newLines[at + side]];
      return line?.isUnique && line.hash === now?.hash && now.label === newLines[at].label;
    });
  const { matches, score } = bestMatches(old.lines, newLines.length, (line, at) => {
    const likeness = likenessOf(line, newLines[at]);
    if (likeness === undefined) return 0;
    const bonus = line.role === "c" && likeness >= 2 * REWORDED && hasNeighbour(at) ? SCORE.amongNeighbours : 0;
    const tieBreak = line.id === newLines[at].line[0] ? SCORE.sameOccurrence : 0;
    if (line.hash === newLines[at].hash) {
      return bonus + tieBreak + (line.isUnique ? SCORE.sameLine : SCORE.sameCommonLine);
    }
    return bonus + SCORE.sameKind + likeness * (line.isUnique ? SCORE.sameWords : SCORE.sameCommonLine - 2);
  });
  const pairs = old.lines.map((line, index): Pair | undefined => {
    const at = matches[index];
    if (at === undefined) return undefined;
    const likeness = likenessOf(line, newLines[at])!;
    return { old: line, now: newLines[at], at, likeness, isSure: line.isUnique && likeness >= 2 * REWORDED };
  });
  const alignment = { ...old, newLines, pairs, score };
  trustCompany(pairs);
  trustOneForOne(alignment);
  return alignment;
}

/** Undefined if the one cannot have become the other. */
export function likenessOfRewording({ kind, sketch, hasRun }: OldLine, now: NewLine): number | undefined {
  if (kind === "") return hasRun === SHOWS_OR_BRANCHES.test(now.line[2]) ? undefined : 0;
  if (kind === now.kind) return similarity(sketch, sketchOfLine(now.line));
  // A line may become a prompt and an option may gain a roll, but only their words can tell.
  const likeness = familyOf(kind) === familyOf(now.kind) ? similarity(sketch, sketchOfLine(now.line)) : 0;
  return likeness >= 2 * REWORDED ? likeness - 0.1 : undefined;
}

function familyOf(kind: string): string {
  return kind === "#ask" ? SPOKEN : kind === "#roll_option" ? "#option" : kind;
}

/** The dynamic programme of a sequence alignment. `scoreOf` gives 0 for lines that cannot be paired. */
function bestMatches(lines: OldLine[], width: number, scoreOf: (line: OldLine, at: number) => number) {
  interface Chain {
    score: number;
    index: number;
    at: number;
    before?: Chain;
  }
  /** By new line: the best chain that ends on it, in any row so far and in the last row. */
  const ending: (Chain | undefined)[] = Array(width);
  let lastRow: (Chain | undefined)[] = [];
  const reaching = (chain: Chain, at: number): number => chain.score + (at - chain.at - 1) * SCORE.passedOver;
  lines.forEach((line, index) => {
    const row: (Chain | undefined)[] = [];
    let earlier: Chain | undefined;
    for (let at = 0; at < width; at++) {
      const score = scoreOf(line, at);
      if (score > 0) {
        const adjacent = line.followsGap ? undefined : lastRow[at - 1];
        const opens = index === 0 && at === 0 && !line.followsGap ? SCORE.adjacent : 0;
        const [viaAdjacent, viaEarlier] = [
          adjacent ? adjacent.score + SCORE.adjacent : 0,
          earlier ? reaching(earlier, at) : 0,
        ];
        const before = Math.max(viaAdjacent, viaEarlier) <= 0
          ? undefined
          : viaAdjacent >= viaEarlier
          ? adjacent
          : earlier;
        row[at] = { score: score + Math.max(opens, viaAdjacent, viaEarlier), index, at, before };
      }
      const here = ending[at];
      if (here && (!earlier || reaching(here, at + 1) > reaching(earlier, at + 1))) earlier = here;
      if (row[at] && (!here || row[at]!.score > here.score)) ending[at] = row[at];
    }
    lastRow = row;
  });
  const best = ending.reduce((one, other) => other && (!one || other.score > one.score) ? other : one, undefined);
  const matches: (number | undefined)[] = [];
  for (let chain = best; chain; chain = chain.before) matches[chain.index] = chain.at;
  return { matches, score: best?.score ?? 0 };
}

function trustCompany(pairs: (Pair | undefined)[]): void {
  const alike = pairs.filter((pair) => pair && pair.likeness >= REWORDED) as Pair[];
  const strong = alike.filter(({ likeness }) => likeness >= 2 * REWORDED);
  for (const pair of alike) {
    // Two faint pairs may both be chance, so they vouch for each other only where there is nothing better.
    const company = (strong.length > 0 ? strong : alike).filter((other) => other !== pair);
    pair.isSure ||= company.some(({ at, now }) =>
      Math.abs(at - pair.at) <= COMPANY && (now.label === pair.now.label || pair.likeness >= 2 * REWORDED)
    ) ||
      (pair.old.isUnique && alike.length === 1);
  }
}

/** Between two sure pairs, or the ends of the label, lines of the same number and kinds were reworded one for one. */
function trustOneForOne({ pairs, newLines, reachesEnd }: Alignment): void {
  let run: Pair[] | undefined = [];
  let last = -1;
  for (const pair of pairs) {
    if (!pair || pair.at !== last + 1 || pair.old.followsGap) run = undefined;
    if (!pair) continue;
    last = pair.at;
    if (!pair.isSure) run?.push(pair);
    else {
      trustRun(run);
      run = [];
    }
  }
  if (reachesEnd && last === newLines.length - 1) trustRun(run);
}

/** A long run, or one with a header around the saved line, is as likely to be another scene of the same shape. */
function trustRun(run: Pair[] = []): void {
  if (run.length > MOST_REWRITTEN || run.some(({ old }) => old.role === "e")) return;
  for (const pair of run) pair.isSure = true;
}
