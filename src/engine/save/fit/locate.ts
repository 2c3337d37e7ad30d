/** Chooses the label from which today's story is unfolded for a saved frame, and lands the frame in it. */
import { targetOf } from "../../../format/fingerprint.ts";
import type { Label } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import type { CallFrame } from "../../state.ts";
import { align, type Pair } from "./align.ts";
import { labelNamed, labelsHolding, outermostCaller, wasKnown } from "./labels.ts";
import { land, type Landing } from "./landing.ts";
import { joinCall, type OldLines } from "./old_lines.ts";
import { copiesIn, type NewLine, pathTo, unfold } from "./unfold.ts";

/** A running label, as a save has it. */
export interface SavedFrame {
  frame: CallFrame;
  old: OldLines;
  /** Today's label of that name, if there is one. */
  home?: Label;
}

export interface Located extends Landing {
  root: Label;
  /** Whether that is the label of the saved name. Any other may begin with lines that were not the saved label's. */
  isHome: boolean;
  /** Whether its lines are the caller's now, so that this one place stands for both frames. */
  includesCaller?: boolean;
}

/** Each has to be fetched and aligned. */
const MOST_ROOTS = 5;

/** A label of another name that has more new lines before the first remembered one is taken for a merged one. */
const MOST_LINES_GAINED = 10;

export class Locator {
  /** `game` holds the saved state. */
  constructor(readonly game: Game) {}

  /** `callee` is today's name of the label that the frame has called. Gives nothing if no trace of the label is left. */
  locate(saved: SavedFrame, caller?: SavedFrame, callee?: string): Located | undefined {
    const { home } = saved;
    // As a rule the words are still there, and the labels that follow need not be fetched.
    const nearby = home && this.#landIn(home, saved, callee, false);
    if (nearby?.how === "found" && nearby.current!.likeness === 1) return nearby;
    const atHome = home && this.#landIn(home, saved, callee);
    if (atHome?.current) return atHome;
    const isBetter = (other: Located | undefined): boolean => {
      if (!other) return false;
      return !atHome || hasMovedAway(atHome, other);
    };
    const inCaller = caller && this.#landInCaller(saved, caller, callee);
    const found = isBetter(inCaller) && inCaller!.alignment.pairs.some(isEvidence);
    return [found ? undefined : this.#landElsewhere(saved, callee), inCaller].find(isBetter) ?? atHome;
  }

  #landIn(root: Label, { frame, old, home }: SavedFrame, callee?: string, explores = true): Located {
    const newLines = unfold(this.game, root, old, frame.line, this.#holders(root, old), explores);
    const alignment = align(old, newLines, callee);
    const survivor = alignment.pairs.findIndex(isEvidence);
    const linesGained = survivor < 0 ? 0 : alignment.pairs[survivor]!.at - survivor;
    const isSameStart = root === home || (!wasKnown(this.game.state, root.name) && linesGained <= MOST_LINES_GAINED);
    return { ...land(this.#atFrame(frame), root, alignment, isSameStart), root, isHome: root === home };
  }

  /** The label may have been merged into its caller, or the call may now lead to it by another name. */
  #landInCaller(saved: SavedFrame, caller: SavedFrame, callee?: string): Located | undefined {
    const root = caller.home ?? this.#landElsewhere(caller)?.root;
    if (!root) return undefined;
    const old = joinCall(caller.old, saved.old);
    const joined = this.#landIn(root, { frame: { ...saved.frame, line: caller.frame.line }, old, home: root }, callee);
    const { pairs } = joined.alignment;
    const inner = pairs.slice(caller.old.here + 1, caller.old.here + 1 + saved.old.lines.length);
    const survivors = inner.filter(isEvidence).map((pair) => pathTo(pair!.now));
    const call = pairs[caller.old.here]?.now;
    // Even if none of its lines is left, the call tells the label's new name.
    if (survivors.length === 0) return !saved.home && call ? this.#landInCalled(call, saved, callee) : undefined;
    const called = survivors.map((path) => call && path.find(({ entry }) => entry === call)?.label);
    if (called.every(Boolean)) return this.#landIn(called[0]!, saved, callee);
    return { ...joined, includesCaller: true };
  }

  #landInCalled({ line }: NewLine, saved: SavedFrame, callee?: string): Located | undefined {
    const target = targetOf(line);
    const label = target && !wasKnown(this.game.state, target) && this.game.program.search(target);
    return label ? this.#landIn(label, saved, callee) : undefined;
  }

  /** Tries the labels that hold the remembered lines, and the one that the player came from. */
  #landElsewhere(saved: SavedFrame, callee?: string): Located | undefined {
    const { game } = this;
    // The story had jumped to this label, so if its lines are now in one that is only run, that one's caller goes on.
    const wasJumpedTo = saved.frame.label === game.state.lastJump;
    const holders = this.#holders(saved.home, saved.old).slice(0, MOST_ROOTS)
      .map((name) => wasJumpedTo ? outermostCaller(game, name) : name);
    const cameFrom = saved.home ? [] : (game.state.left ?? []).slice(-2).map(([name]) => name);
    const [best] = [...new Set([...holders, ...cameFrom])].flatMap((name) => labelNamed(game, name) ?? [])
      .map((root) => this.#landIn(root, saved, callee))
      .filter((landing) => hasOldWords(landing) || isLookAlike(landing))
      .sort((a, b) => b.alignment.score - a.alignment.score);
    const [first, second] = best?.alignment.pairs.filter(isEvidence).map((pair) => pair!.now) ?? [];
    // A line from which only a way through other labels leads to the rest has moved there alone.
    const isStray = second?.entry && ![second.label, second.entry.label].includes(first.label);
    const start = isStray ? second : first;
    // The way that leads to the first surviving line was not part of the saved label.
    const jumped = start && pathTo(start).findLast(({ entry }) => entry?.kind === "jump");
    return jumped ? this.#landIn(jumped.label, saved, callee) : best;
  }

  /** The labels that hold remembered lines which `root` lacks. Those with the most of them come first. */
  #holders(root: Label | undefined, { lines }: OldLines): string[] {
    const counts = new Map<string, number>();
    for (const { hash, isUnique } of lines) {
      if (!isUnique || (root && copiesIn(root, hash).length > 0)) continue;
      for (const name of labelsHolding(this.game, hash)) counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    return [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
  }

  /** The game as conditions see it from this frame. */
  #atFrame(frame: CallFrame): Game {
    return Object.create(this.game, { frame: { value: frame } });
  }
}

/** Lines that merely stand in the same place, that the story had several times, or that only jump identify no label. */
function isEvidence(pair: Pair | undefined): boolean {
  return pair !== undefined && pair.isSure && pair.old.isUnique && pair.likeness >= 0.5 && pair.now.kind !== "jump";
}

/** Whether it holds a line that only the saved label had, with its very words. */
export function hasOldWords({ alignment: { pairs } }: Landing): boolean {
  return pairs.some((pair) => isEvidence(pair) && pair!.likeness === 1);
}

/** Scenes of one story are often alike, so likeness counts only on the way that the player took, and for most lines. */
function isLookAlike({ alignment: { pairs, lines }, how }: Landing): boolean {
  return how !== "branch" &&
    2 * pairs.filter(isEvidence).length >= lines.filter(({ kind }) => kind !== "jump").length &&
    pairs.some(isEvidence);
}

/** A line is followed out of its label if a neighbour went with it, and nothing that lay ahead stays behind. */
function hasMovedAway(atHome: Located, { current, alignment: { pairs, here } }: Located): boolean {
  const followed = new Set(pairs.flatMap((pair) => pair?.isSure ? pair.old.id : []));
  const leavesUnread = atHome.alignment.pairs.some((pair) =>
    isEvidence(pair) && pair!.old.role === "a" && !followed.has(pair!.old.id)
  );
  const cameAlong = [pairs[here - 1], pairs[here + 1]].some((pair) =>
    isEvidence(pair) && pair!.now.label === current?.now.label
  );
  return cameAlong && !leavesUnread;
}
