/** Finds the effects that had run when a save was made, and that lie ahead of the player again after an edit. */
import { hashOf, type Label, type Line, SHOWS_OR_BRANCHES } from "../../../format/program.ts";
import { headersAround, outlineOf } from "../../interpreter/outline.ts";
import type { Game } from "../../game.ts";
import type { CallFrame, GameState } from "../../state.ts";
import { likenessOfRewording, type Pair } from "./align.ts";
import { labelNamed, labelsHolding, mentions } from "./labels.ts";
import type { Landing } from "./landing.ts";
import type { Located } from "./locate.ts";
import { compare, copiesIn, type NewLine, pathTo, type Position } from "./unfold.ts";

/** These do no harm a second time, or the story cannot go on without them. */
const NEVER_SPENT = /^(var|jump|return|menu_return|change_scene|enter_map|leave_map)$/;

/** A new effect that merely stands where an old one stood is not taken for it, unless it is this alike. */
const SAME_EFFECT = 0.2;

/** Whether a load has found that this line ran at its old place. It is passed over only once. */
export function isSpent({ spent = [] }: GameState, { label }: CallFrame, [id]: Line): boolean {
  const index = spent.indexOf(`${id} ${label}`);
  if (index >= 0) spent.splice(index, 1);
  return index >= 0;
}

export class SpentEffects {
  /** Entries for `GameState.spent`. */
  readonly found = new Set<string>();
  /** The hashes of effects that ran in a running label, and have left it for another. */
  readonly #strays: { hash: string; from: Label }[] = [];

  /** `game` holds the saved state. */
  constructor(readonly game: Game) {}

  /** The effects of a running label that has changed. If it `isCalling`, its own line counts among them. */
  addFrame({ ran = [] }: CallFrame, landing: Located, repeated: string[], isCalling: boolean): void {
    const { alignment: { lines, pairs, newLines, reachesEnd }, position, how } = landing;
    const spend = (now: NewLine): unknown => compare(now, position) >= 0 && this.#spend(now.label, now.index);
    const free = newLines.filter((now) => !pairs.some((pair) => pair?.now === now));
    // Past the last pair, an equal line may be one that the excerpt left out, or one of the next label.
    const unpaired = pairs.filter((pair) => !pair).length;
    const horizon = newLines[(pairs.findLast(Boolean)?.at ?? 0) + (reachesEnd ? unpaired : 0) + 1];
    const follow = (hash: string, isUnique: boolean): void => {
      const at = free.findIndex((now) => now.hash === hash && (isUnique || !horizon || compare(now, horizon) < 0));
      if (at >= 0) spend(free.splice(at, 1)[0]);
      else if (isUnique) this.#strays.push({ hash, from: position.label });
    };
    lines.forEach((line, index) => {
      if (!line.hasRun && !(isCalling && line.role === "c" && how !== "found")) return;
      const pair = pairs[index];
      if (pair && isSameEffect(pair)) spend(pair.now);
      else follow(line.hash, line.isUnique);
      if (!pair) return;
      // An effect may have been paired with a new twin, so its likes on the way back to the line are spent too.
      const end = landing.current?.now ?? pair.now;
      const isLike = (now: NewLine): boolean =>
        now.hash === line.hash || (!line.isUnique && (likenessOfRewording(line, now) ?? 0) >= 0.5);
      free.filter((now) => compare(now, end) < 0 && isLike(now)).forEach(spend);
    });
    for (const id of ran) {
      if (!lines.some((line) => line.id === id) && !repeated.includes(hashOf(id))) follow(hashOf(id), true);
    }
    this.#addUnrecognisable(landing);
    this.#addForgotten(landing);
  }

  /** The effects of a label that starts again. The frame is one of today's story. */
  addUndone({ label: name, line, ran = [] }: CallFrame): void {
    const label = this.game.program.label(name);
    const outline = outlineOf(label);
    const blocks = [-1, ...headersAround(outline, line)];
    label.lines.slice(0, line).forEach(([id], index) => {
      if (ran.includes(id) || blocks.includes(outline.header[index])) this.#spend(label, index);
    });
  }

  /** The effects of the labels that had ended, given today's stack. It comes last. */
  addFinishedLabels(stack: CallFrame[]): void {
    const { game } = this;
    const { left = [], stack: savedStack } = game.state;
    const firstAhead = ({ name }: Label): number | undefined => {
      const frame = stack.findLast(({ label }) => label === name);
      return frame && frame.line + Number(frame.step > 0);
    };
    const spendIn = (label: Label, hash: string): void =>
      copiesIn(label, hash).forEach((index) => index >= (firstAhead(label) ?? 0) && this.#spend(label, index));
    // An effect that has left its label is spent in its new one, unless that lies behind the player too.
    const follow = (hash: string, from: Label | undefined): void => {
      for (const label of labelsHolding(game, hash).map((name) => game.program.label(name))) {
        const isBehind = !from || left.some(([name]) => name === label.name) ||
          from.lines.slice(0, firstAhead(from)).some((line) => mentions(line, label.name));
        if (firstAhead(label) !== undefined || !isBehind) spendIn(label, hash);
      }
    };
    for (const { hash, from } of this.#strays) follow(hash, from);
    const isRedirected = stack.some(({ label }) => !savedStack.some((frame) => frame.label === label));
    const hasMoved = isRedirected || stack.some(({ line }, depth) => line !== savedStack[depth]?.line);
    for (const [name, unique, repeated] of left) {
      if (unique.length + repeated.length === 0) continue;
      const label = labelNamed(game, name);
      // The saved lines were merged into this label, and the player has gone back into its own.
      const isResumed = label && firstAhead(label) !== undefined && !savedStack.some((frame) => frame.label === name);
      if (isResumed) { for (const id of unique) spendIn(label, hashOf(id)); }
      else if (label || hasMoved) {
        for (const hash of unique.map(hashOf)) if (!label || copiesIn(label, hash).length === 0) follow(hash, label);
      }
    }
  }

  /**
   * A lost call may have been written out in place, and version 1 does not tell what a lost effect said. Any new effect on
   * the way back to the line may then be one that has run.
   */
  #addUnrecognisable({ alignment: { pairs, lines, newLines, here, reachesEnd }, position }: Landing): void {
    const isLost = lines.some(({ kind, hasRun, hash }, index) =>
      hasRun && (kind === "" ? pairs[index]?.now.hash !== hash : kind === "run" && !pairs[index]?.isSure)
    );
    const end = pairs.slice(here).find((pair) => pair?.isSure)?.now;
    if (!isLost || !(end || reachesEnd)) return;
    for (const now of newLines) {
      const isBeforeEnd = end ? compare(now, end) < 0 && !pathTo(end).includes(now) : now.entry === position.entry;
      const isAhead = pairs.slice(here).some((pair) => pair?.now === now) ||
        lines.slice(here).some(({ hash, isUnique }) => isUnique && hash === now.hash);
      if (compare(now, position) >= 0 && isBeforeEnd && !isAhead) this.#spend(now.label, now.index);
    }
  }

  /** Having gone back further than the excerpt reaches, it takes every effect on the way for one that has run. */
  #addForgotten({ alignment: { pairs, lines, here }, position, isHome }: Located): void {
    const lastGap = lines.slice(0, here + 1).findLastIndex(({ followsGap }) => followsGap);
    const known = lastGap < 0 && isHome
      ? undefined
      : pairs.slice(Math.max(0, lastGap)).find((pair) => pair?.isSure)?.now;
    for (const step of known ? pathTo(known) : []) {
      for (let index = step.index - 1; index >= 0; index--) {
        const earlier: Position = { ...step, index };
        if (compare(earlier, position) < 0) break;
        this.#spend(step.label, index);
      }
    }
  }

  #spend({ name, lines }: Label, index: number): void {
    const [id, , keyword] = lines[index];
    if (!SHOWS_OR_BRANCHES.test(keyword) && !NEVER_SPENT.test(keyword)) this.found.add(`${id} ${name}`);
  }
}

/** The words of a call are only a name, which says little once the label is renamed. */
function isSameEffect({ isSure, likeness, old }: Pair): boolean {
  return isSure || likeness >= SAME_EFFECT || old.kind === "" || old.kind === "run";
}
