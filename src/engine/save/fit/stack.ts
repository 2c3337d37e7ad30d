/** Fits the running labels of a save to today's story. */
import { hashOf, type Label } from "../../../format/program.ts";
import { type Excerpt, SPOKEN } from "../../../format/save.ts";
import type { Game } from "../../game.ts";
import { newFrame } from "../../interpreter/call_stack.ts";
import { headersAround, outlineOf } from "../../interpreter/outline.ts";
import { showsLine } from "../../interpreter/pause.ts";
import { recoveryLabel } from "../../recovery.ts";
import type { CallFrame, GameState } from "../../state.ts";
import { type Doubt, lostPlace } from "./doubts.ts";
import { resume } from "./frames.ts";
import { labelNamed, labelsHolding, labelsOfRevision, wasKnown } from "./labels.ts";
import { hasOldWords, type Located, Locator, type SavedFrame } from "./locate.ts";
import { currentOf, readExcerpt } from "./old_lines.ts";
import { SpentEffects } from "./spent.ts";

export interface FittedStack {
  /** The new names of the labels that were found to be renamed. */
  renamed: Map<string, string>;
  doubts: Doubt[];
  /** Whether any running label has changed. */
  isEdited: boolean;
}

/** Changes `state` in place. `places` has an entry for each of its frames. */
export function fitStack(game: Game, state: GameState, places: (Excerpt | number)[]): FittedStack {
  const fitter = new StackFitter(Object.create(game, { state: { value: state } }), places);
  return fitter.fit();
}

/** Works from the innermost frame outwards, because a call is recognised by the label that it leads to. */
class StackFitter {
  readonly #result: FittedStack = { renamed: new Map(), doubts: [], isEdited: false };
  /** Innermost first. */
  #fitted: CallFrame[] = [];
  readonly #spent: SpentEffects;
  /** Recursion repeats a place many times, and it is located once. */
  readonly #located = new Map<string, Located | undefined>();

  /** `game` holds the saved state. */
  constructor(readonly game: Game, readonly places: (Excerpt | number)[]) {
    this.#spent = new SpentEffects(game);
  }

  fit(): FittedStack {
    const { state } = this.game;
    for (let depth = state.stack.length - 1; depth >= 0;) depth = this.#fitFrame(depth);
    const stack = this.#fitted.reverse();
    this.#spent.addFinishedLabels(stack);
    state.stack = stack;
    if (this.#spent.found.size > 0) state.spent = [...new Set([...state.spent ?? [], ...this.#spent.found])];
    return this.#result;
  }

  /** Gives the depth of the next frame to fit, or -1 if the rest wait for nothing any more. */
  #fitFrame(depth: number): number {
    const frame = this.game.state.stack[depth];
    const home = labelNamed(this.game, frame.label) ?? this.#onlyRenamed(depth);
    if (home && isUnchanged(home, frame, this.#excerptAt(depth))) {
      this.#noteName(frame, home);
      this.#fitted.push(this.#withNewNames({ ...frame, label: home.name }));
      return depth - 1;
    }
    this.#result.isEdited = true;
    const located = this.#locate(depth);
    if (!located) return this.#dropLost(depth);
    if (!home && !located.includesCaller) this.#noteName(frame, located.root);
    return this.#resume(depth, located);
  }

  #resume(depth: number, located: Located): number {
    const { state } = this.game;
    const frame = state.stack[depth];
    const caller = located.includesCaller ? state.stack[depth - 1] : undefined;
    const saved: CallFrame = !caller ? frame : {
      ...frame,
      locals: { ...caller.locals, ...frame.locals },
      ran: [...caller.ran ?? [], ...frame.ran ?? []],
      interrupted: caller.interrupted,
    };
    // A call that now lies in a branch which the player did not take is undone, with all that it has started.
    if (located.how === "branch" && this.#callee) this.#undoFitted();
    const above = this.#fitted.at(-1);
    const { frames, keepsLine, isJumpedTo } = resume(this.game, saved, located, this.#callee);
    const repeated = (caller ? [depth - 1, depth] : [depth]).flatMap((at) => this.#excerptAt(at).repeated);
    if (above && !located.current && frames.at(-1)!.label === this.#callee) {
      // The call is gone because the called lines were merged into this label, whose frame is fitted already.
      const { interrupted, locals } = frames.pop()!;
      Object.assign(above, { interrupted, locals: { ...locals, ...above.locals } });
      return this.#push(frames, isJumpedTo, depth - (caller ? 2 : 1));
    }
    this.#spent.addFrame(saved, located, repeated, this.#callee !== undefined);
    const staysOnShow = !keepsLine && !above && this.#hasOnlyMoved(located);
    // The labels above go on to their end, and this one then starts its new line.
    if (!keepsLine && above) above.interrupted = {};
    else if (!keepsLine && !staysOnShow) dropPause(state);
    const kind = this.#doubtAbout(depth, located, staysOnShow);
    if (kind) this.#doubt({ kind, about: "label", name: frame.label });
    return this.#push(frames, isJumpedTo, depth - (caller ? 2 : 1));
  }

  /** Gives the depth of the next frame to fit. */
  #push(frames: CallFrame[], isJumpedTo: boolean, next: number): number {
    this.#fitted.push(...frames.toReversed().map((frame) => this.#withNewNames(frame)));
    if (isJumpedTo) this.game.state.lastJump = this.#fitted.at(-1)!.label;
    return isJumpedTo ? -1 : next;
  }

  #doubtAbout(
    depth: number,
    located: Located,
    staysOnShow: boolean,
  ): Doubt["kind"] | undefined {
    const { how, isHome, alignment, includesCaller } = located;
    const { home } = this.#savedAt(depth);
    // A save from narrat stands at the start of its label, and has no excerpt.
    if (home && this.#excerptAt(depth).revision === "") return undefined;
    if (!home && !hasOldWords(located) && located.current?.likeness !== 1) return "guess";
    // Nothing tells what leads to the label that a scene has moved to, or what follows it.
    if (how === "found") return home && !isHome && !includesCaller ? "guess" : undefined;
    if (how === "gone") return staysOnShow || !currentOf(alignment) ? undefined : "gone";
    return "guess";
  }

  /** The label that the frame at hand waits for. One that a click started above it is no part of its line. */
  get #callee(): string | undefined {
    const above = this.#fitted.at(-1);
    return above && !above.interrupted ? above.label : undefined;
  }

  #locate(depth: number): Located | undefined {
    const { stack } = this.game.state;
    const hasCaller = depth > 0 && !stack[depth].interrupted;
    const key = [depth, depth - 1].map((at) => `${stack[at]?.line} ${stack[at]?.label}`).join() + this.#callee +
      hasCaller;
    if (!this.#located.has(key)) {
      const caller = hasCaller ? this.#savedAt(depth - 1) : undefined;
      this.#located.set(key, new Locator(this.game).locate(this.#savedAt(depth), caller, this.#callee));
    }
    return this.#located.get(key);
  }

  /** A label with exactly the saved one's lines, under a name that the save does not know. */
  #onlyRenamed(depth: number): Label | undefined {
    const { game } = this;
    const name = labelsOfRevision(game, this.#excerptAt(depth).revision).find((name) => !wasKnown(game.state, name));
    return name === undefined ? undefined : game.program.label(name);
  }

  #savedAt(depth: number): SavedFrame {
    const frame = this.game.state.stack[depth];
    const old = readExcerpt(this.#excerptAt(depth), frame.ran ?? []);
    return { frame, old, home: labelNamed(this.game, frame.label) };
  }

  #excerptAt(depth: number): Excerpt {
    const place = this.places[depth];
    return (typeof place === "number" ? this.places[place] : place) as Excerpt;
  }

  /** A line that has moved away alone stays on show, and the story goes on where it stood, so that nothing is skipped. */
  #hasOnlyMoved({ alignment, how }: Located): boolean {
    const line = currentOf(alignment);
    return how !== "branch" && this.game.state.pause?.kind === "line" && line?.kind === SPOKEN && line.isUnique &&
      labelsHolding(this.game, line.hash).length > 0;
  }

  /** What a lost label had called goes on to its end. Then its caller goes on, or else the story starts at recovery. */
  #dropLost(depth: number): number {
    const { state, story } = this.game;
    const { label, interrupted } = state.stack[depth];
    const above = this.#fitted.at(-1);
    if (!above) dropPause(state);
    if (depth > 0 && (above || !story.config.common.saves.recoveryLabel)) {
      if (above) above.interrupted = interrupted;
      else state.pause = interrupted?.pause;
      if (!above && interrupted?.line && interrupted.line.serial !== state.log.at(-1)?.serial) {
        state.log.push(interrupted.line);
      }
      this.#doubt({ kind: "guess", about: "label", name: label });
      return depth - 1;
    }
    if (above) above.interrupted = {};
    const start = recoveryLabel(this.game);
    this.#fitted.push(newFrame(this.game, start));
    this.#doubt(lostPlace("label", label, start));
    return -1;
  }

  #undoFitted(): void {
    for (const frame of this.#fitted) this.#spent.addUndone(frame);
    this.#fitted = [];
  }

  #noteName({ label }: CallFrame, today: Label): void {
    if (label !== today.name) this.#result.renamed.set(label, today.name);
  }

  /** A loop holds the name of its callback among its operands. */
  #withNewNames(frame: CallFrame): CallFrame {
    if (frame.loop) frame.operands = frame.operands.map((value) => this.#result.renamed.get(value as string) ?? value);
    return frame;
  }

  #doubt(doubt: Doubt): void {
    const { doubts } = this.#result;
    if (!doubts.some(({ kind, name }) => kind === doubt.kind && name === doubt.name)) doubts.push(doubt);
  }
}

/** A revision does not change with indentation, so the blocks around the line are compared too. */
function isUnchanged(label: Label, { line }: CallFrame, { revision, lines }: Excerpt): boolean {
  if (label.revision !== revision) return false;
  const enclosing = lines.filter((entry) => entry.startsWith("e ")).map((entry) => hashOf(entry.slice(2)));
  const headers = headersAround(outlineOf(label), line).map((index) => hashOf(label.lines[index][0]));
  const isOfVersion1 = lines.some((entry) => entry.endsWith("  "));
  return isOfVersion1 || headers.every((hash) => enclosing.includes(hash));
}

/** The line that was waiting leaves the log, where it would stand beside its new wording. */
function dropPause(state: GameState): void {
  if (showsLine(state.pause)) state.log.pop();
  state.pause = undefined;
}
