/** Tells apart the endings that close with the same line, such as the last one of the credits. */
import type { CallFrame } from "../../engine/state.ts";
import type { Edge } from "./state_graph.ts";

interface Place {
  label: string;
  line: number;
}

const placeOf = ({ label, line }: CallFrame): Place => ({ label, line });

/** How one move came to the last line that it said. */
export class Way {
  #root?: CallFrame;
  #said?: Place;
  #beforeJump?: Place;
  #callers: Place[] = [];
  #hasSkippedJump = false;
  #hasSkippedLast = false;

  /** The last line that was said before the jump to here, and then each `run` that is under way. */
  get places(): Place[] {
    return this.#beforeJump ? [this.#beforeJump, ...this.#callers] : this.#callers;
  }

  /** Whether the story may have stopped only because a faulty line was skipped. */
  get isCutShort(): boolean {
    return this.#hasSkippedJump || this.#hasSkippedLast;
  }

  noteSaid(stack: CallFrame[]): void {
    if (stack.length === 0) return;
    // A jump starts a new stack. One to the same label is a loop, and its turns are no different ways.
    if (this.#root && stack[0].label !== this.#root.label) this.#beforeJump = this.#said;
    this.#root = stack[0];
    this.#said = placeOf(stack.at(-1)!);
    this.#callers = stack.slice(-1 - CALLERS_KEPT, -1).map(placeOf);
    this.#hasSkippedLast = false;
  }

  noteSkipped(isJump: boolean): void {
    this.#hasSkippedJump ||= isJump;
    this.#hasSkippedLast = true;
  }
}

/** A label that runs itself must not give an ending for each depth. */
const CALLERS_KEPT = 3;

export interface FoundEnding {
  /** Equal for endings with the same last line. */
  key: string;
  last?: { label?: string; line: number; text?: string };
  places: Place[];
  /** The innermost of the places that another ending with the same last line lacks. */
  via?: Place;
  edges: Edge[];
}

export function distinctEndings(found: Iterable<FoundEnding>): FoundEnding[] {
  return [...Map.groupBy(found, ({ key }) => key).values()].flatMap((alike) => {
    const isShared = ({ label, line }: Place): boolean =>
      alike.every(({ places }) => places.some((other) => other.label === label && other.line === line));
    return alike.map((ending) => ({ ...ending, via: ending.places.findLast((place) => !isShared(place)) }));
  });
}
