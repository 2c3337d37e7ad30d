/** Decides, after an edit, in which label each saved frame goes on, and what waits for it. */
import type { Label } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import { goTo, newFrame } from "../../interpreter/call_stack.ts";
import type { CallFrame, GameState } from "../../state.ts";
import { recoveryLabel } from "../../recovery.ts";
import { findMoved, isJumpedTo } from "./find_label.ts";
import { findNeighbour, startOfChoice } from "./find_place.ts";
import { dropPause, fitLine } from "./line.ts";
import type { Fitting } from "./stack.ts";
import { copiesIn, isUnique, trace } from "./trace.ts";

/** In place of a depth: the frames that are left no longer wait for anything, and are dropped. */
const DONE = -1;

/** Works from the innermost frame outwards, because a call is recognised by the label that it leads to. */
export class FrameFitter {
  /** Innermost first. */
  readonly #fitted: CallFrame[] = [];

  constructor(
    readonly game: Game,
    readonly state: GameState,
    readonly fittings: Fitting[],
    readonly renamed: Map<string, string>,
  ) {}

  /** The new stack. */
  fitAll(): CallFrame[] {
    for (let depth = this.fittings.length - 1; depth >= 0;) depth = this.#fit(depth);
    return this.#fitted.toReversed();
  }

  /** Like the methods that it calls, it gives the depth of the next frame to fit. */
  #fit(depth: number): number {
    const fitting = this.fittings[depth];
    const { home } = fitting;
    const label = this.#labelFor(fitting);
    if (!label) return this.#dropLost(depth);
    const hasMoved = label !== home;
    if (hasMoved && home && this.#isStray(label)) return this.#stayHome(depth, home);
    this.#resume(fitting, label);
    return hasMoved ? this.#findCaller(depth, label) : depth - 1;
  }

  /** The frame that the one at hand has called. */
  get #above(): CallFrame | undefined {
    return this.#fitted.at(-1);
  }

  /** Its own label, unless its line has moved to another that is not running already. */
  #labelFor({ place, home }: Fitting): Label | undefined {
    if (home && (home.revision === place.revision || trace(home, place) >= 0)) return home;
    const moved = findMoved(this.game, place, home);
    return moved && !this.#fitted.some(({ label }) => label === moved.name) ? moved : home;
  }

  /** What a lost label had called goes on to its end. With no caller to return to, the recovery label follows. */
  #dropLost(depth: number): number {
    const above = this.#above;
    if (above && depth > 0) {
      above.interrupted = this.fittings[depth].frame.interrupted;
      return depth - 1;
    }
    if (above) above.interrupted = {};
    else dropPause(this.state);
    this.#fitted.push(newFrame(this.game, recoveryLabel(this.game)));
    return DONE;
  }

  /** Whether the waiting line has moved, without its neighbours, into a label that some other place runs. */
  #isStray(label: Label): boolean {
    if (this.#above || this.state.pause?.kind !== "line") return false;
    const { place } = this.fittings.at(-1)!;
    const homes = homesOf(this.fittings);
    const cameAlong = [place.before[0], place.after[0]].some((id) =>
      id && isUnique(place, id) && copiesIn(label, id).length > 0
    );
    return !cameAlong && !homes.includes(label) && !isJumpedTo(this.game, label, homes);
  }

  /** A stray line stays on show, and the story goes on where it stood. Its new label runs when its turn comes. */
  #stayHome(depth: number, home: Label): number {
    const { frame, place } = this.fittings[depth];
    goTo(frame, startOfChoice(home, findNeighbour(home, place, false)));
    frame.label = home.name;
    this.#fitted.push(frame);
    return depth - 1;
  }

  #resume(fitting: Fitting, label: Label): void {
    const { frame } = fitting;
    frame.label = label.name;
    // A loop holds the name of its callback.
    if (frame.loop) frame.operands = frame.operands.map((value) => this.renamed.get(value as string) ?? value);
    fitLine(this.game, this.state, label, fitting, this.#above);
    this.#fitted.push(frame);
  }

  /** For a frame whose line has moved to `label`: finds what waits for that label today. */
  #findCaller(depth: number, label: Label): number {
    const { frame, home } = this.fittings[depth];
    const waiting = this.fittings.slice(0, depth).findLastIndex((outer) => outer.home === label);
    if (waiting >= 0) {
      // That label was itself waiting for this one, so the frame takes the place of that label's.
      const { locals, interrupted } = this.fittings[waiting].frame;
      Object.assign(frame, { locals: { ...frame.locals, ...locals }, interrupted });
      return waiting - 1;
    }
    if (isJumpedTo(this.game, label, homesOf(this.fittings.slice(0, depth + 1)))) {
      frame.interrupted = undefined;
      return DONE;
    }
    if (home) this.#returnTo(home, frame);
    return depth - 1;
  }

  /** If the lines became a label that their old one runs, that one goes on after the call. */
  #returnTo({ name, lines }: Label, called: CallFrame): void {
    const call = lines.findIndex(([, , keyword, target]) => keyword === "run" && target === called.label);
    if (call < 0) return;
    const { locals, interrupted, ran } = called;
    Object.assign(called, { interrupted: {}, ran: [] });
    this.#fitted.push({ label: name, line: call + 1, step: 0, operands: [], locals: { ...locals }, interrupted, ran });
  }
}

function homesOf(fittings: Fitting[]): Label[] {
  return fittings.flatMap(({ home }) => home ?? []);
}
