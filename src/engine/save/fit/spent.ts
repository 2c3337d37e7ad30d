/** The effects that had run when a save was made, and that an edit has put ahead of the player again. */
import { hashOf, type Label, type Line, LINE_HASH_LENGTH } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import type { CallFrame, GameState, Visit } from "../../state.ts";
import { labelNamed, labelsHolding, mentions } from "./find_label.ts";
import type { Fitting } from "./stack.ts";
import { copiesIn, copiesThen, isUnique } from "./trace.ts";

/** These do no harm a second time, and the story cannot go on without them. */
const NEVER_SPENT = /^(var|enter_map|leave_map)$/;

/** Gives entries for `GameState.spent`. The stack is already fitted. */
export function findSpent(game: Game, state: GameState, fittings: Fitting[]): string[] {
  const search = new Search(game, state);
  const left = state.left ?? [];
  const turnedBack = fittings.some(({ frame, home }) => frame.label !== home?.name && search.revisit(frame));
  for (const fitting of fittings) search.running(fitting, turnedBack);
  for (const visit of left) search.finished(visit, turnedBack);
  return [...search.found];
}

/** Whether a load has found that this line ran at its old place. It is passed over only once. */
export function isSpent({ spent = [] }: GameState, { label }: CallFrame, [id]: Line): boolean {
  const index = spent.indexOf(`${id} ${label}`);
  if (index >= 0) spent.splice(index, 1);
  return index >= 0;
}

class Search {
  readonly found = new Set<string>();

  constructor(readonly game: Game, readonly state: GameState) {}

  /** A line that has moved into a label which the player has left leads them through it, and all since, again. */
  revisit(frame: CallFrame): boolean {
    const { left = [], stack } = this.state;
    const since = left.findLastIndex(([name]) => name === frame.label);
    if (since < 0 || !stack.includes(frame)) return false;
    const { lines } = this.game.program.label(frame.label);
    left.forEach(([name, unique, repeated], index) => {
      const label = labelNamed(this.game, name);
      if (index < since && label && !lines.some((line) => mentions(line, name))) return;
      for (const id of unique) for (const holder of labelsHolding(this.game, id)) this.#spend(holder, id);
      for (const id of repeated) if (label) this.#spend(label, id, undefined, (at) => label.lines[at][0] === id);
    });
    return true;
  }

  /** The effects of a label that was running. */
  running({ frame, place, home, ran }: Fitting, turnedBack: boolean): void {
    if (home?.revision === place.revision && this.state.stack.includes(frame)) return;
    // The last of equal lines tells by its number how many of them lay behind.
    for (const id of new Map(ran.map((id) => [hashOf(id), id])).values()) {
      const copies = home ? copiesIn(home, id) : [];
      if (home && copies.length > 0) {
        const coming = copies.filter((index) => index >= this.#firstAhead(home, frame));
        const behindThen = Number(id.slice(LINE_HASH_LENGTH) || 1);
        const lostBehind = behindThen - (copies.length - coming.length);
        const gainedAhead = coming.length - (copiesThen(place, id) - behindThen);
        this.#spend(home, id, frame, (index) => coming.indexOf(index) < Math.min(lostBehind, gainedAhead));
      } else if (isUnique(place, id)) this.#follow(id, home, home ? this.#firstAhead(home, frame) : 0, turnedBack);
    }
  }

  /** The effects of a label that had ended. One that is gone may only be renamed, and is fit to run again. */
  finished([name, unique]: Visit, turnedBack: boolean): void {
    for (const id of unique) {
      const label = labelNamed(this.game, name);
      if (label && copiesIn(label, id).length === 0) this.#follow(id, label, Infinity, turnedBack);
    }
  }

  /** An effect that has left its label is spent in its new one, unless that lies behind the player too. */
  #follow(id: string, from: Label | undefined, passed: number, turnedBack: boolean): void {
    const { stack, left = [] } = this.state;
    for (const label of labelsHolding(this.game, id)) {
      const isBehind = left.some(([name]) => name === label.name) ||
        from?.lines.slice(0, passed).some((line) => mentions(line, label.name));
      if (!isBehind || turnedBack || stack.some((frame) => frame.label === label.name)) this.#spend(label, id);
    }
  }

  #firstAhead({ name }: Label, preferred?: CallFrame): number {
    const frames = this.state.stack.filter(({ label }) => label === name);
    const frame = frames.find((one) => one === preferred) ?? frames.at(-1);
    return frame ? frame.line + Number(frame.step > 0) : 0;
  }

  #spend(label: Label, id: string, frame?: CallFrame, accepts = (_index: number): boolean => true): void {
    for (const index of copiesIn(label, id)) {
      const [today, , keyword] = label.lines[index];
      if (index >= this.#firstAhead(label, frame) && accepts(index) && !NEVER_SPENT.test(keyword)) {
        this.found.add(`${today} ${label.name}`);
      }
    }
  }
}
