/** The keys and the pointer, as the host hands them to the engine. */
import type { Point } from "../../../format/map/shapes.ts";
import type { LiveMap } from "../live_map.ts";

export interface Input {
  /** The keys that are down, each as the `code` of a `KeyboardEvent`. */
  keys: Iterable<string>;
  /** In the map's pixels. */
  pointer?: Point & { down?: boolean };
}

/** The pointer's button counts as a key of this name. */
export const POINTER = "Pointer";

/** `pressed` and `released` accumulate until a step has seen them, so that a tap between two steps is not lost. */
export interface InputState extends Point {
  held: string[];
  pressed: string[];
  released: string[];
}

/** Absent in a game without classes. */
export function inputOf(live: LiveMap): InputState | undefined {
  return live.kept.input as InputState | undefined;
}

const unsavedInputs = new WeakMap<LiveMap, InputState>();

/** In a game without classes, handlers can ask for the input all the same. No update sees it, so it is not saved. */
export function currentInput(live: LiveMap): InputState {
  return inputOf(live) ?? unsavedInputs.get(live) ?? noInput();
}

function noInput(): InputState {
  return { x: 0, y: 0, held: [], pressed: [], released: [] };
}

export function resetInput(live: LiveMap): void {
  live.kept.input = noInput();
}

export function setInput(live: LiveMap, { keys, pointer }: Input): void {
  if (!inputOf(live)) unsavedInputs.set(live, { ...currentInput(live), pressed: [], released: [] });
  const input = currentInput(live);
  const held = pointer?.down ? [...keys, POINTER] : [...keys];
  // The key that advances a dialog is not meant for the map.
  for (const key of live.game.running ? [] : held) {
    if (!input.held.includes(key) && !input.pressed.includes(key)) input.pressed.push(key);
  }
  for (const key of input.held) if (!held.includes(key) && !input.released.includes(key)) input.released.push(key);
  input.held = held;
  if (pointer) [input.x, input.y] = [pointer.x, pointer.y];
}
