/** Time, chance and input for class code. */
import { nextRandom } from "../../random.ts";
import { STEP_MS } from "../events/clock.ts";
import { activeMap } from "./active.ts";
import { currentInput, type InputState, POINTER } from "./input.ts";

export const Engine = {
  /** The seconds that one `update` stands for. */
  delta: STEP_MS / 1000,
  /** The seconds that have passed on maps. */
  get time(): number {
    return activeMap().world.time / 1000;
  },
  /** From 0 up to 1, up to a bound, or between two. It follows the game's seed. */
  random(first = 1, second?: number): number {
    const share = nextRandom(activeMap().game);
    return second === undefined ? share * first : first + share * (second - first);
  },
};

const input = (): InputState => currentInput(activeMap());

function keyCodes(): Record<`KEY_${string}`, string> {
  const codes: Record<string, string> = { KEY_RETURN: "Enter", KEY_LCTRL: "ControlLeft", KEY_RCTRL: "ControlRight" };
  const add = (names: Iterable<string>, codeOf: (name: string) => string, prefix = ""): void => {
    for (const name of names) codes[`KEY_${prefix}${name.toUpperCase()}`] = codeOf(name);
  };
  add("ABCDEFGHIJKLMNOPQRSTUVWXYZ", (letter) => `Key${letter}`);
  add("0123456789", (digit) => `Digit${digit}`);
  add(["Up", "Down", "Left", "Right"], (way) => `Arrow${way}`);
  add(["Space", "Escape", "Tab", "Backspace", "Delete", "Comma", "Period", "Minus"], (name) => name);
  add(["Shift", "Alt"], (name) => `${name}Left`, "L");
  add(["Shift", "Alt"], (name) => `${name}Right`, "R");
  return codes;
}

/** A key is one of the `KEY_` constants, or any `code` of a `KeyboardEvent`. */
export const Keyboard = Object.assign(keyCodes(), {
  key: (key: string): boolean => input().held.includes(key) || input().pressed.includes(key),
  /** True for one update. */
  key_pressed: (key: string): boolean => input().pressed.includes(key),
  key_released: (key: string): boolean => input().released.includes(key),
  /** -1, 0 or 1. */
  keys_as_axis: (negative: string, positive: string): number =>
    Number(Keyboard.key(positive)) - Number(Keyboard.key(negative)),
});

/** The mouse, or a finger. */
export const Mouse = {
  /** In the map's pixels. */
  position: (): [x: number, y: number] => [input().x, input().y],
  get left(): boolean {
    return Keyboard.key(POINTER);
  },
  get left_pressed(): boolean {
    return Keyboard.key_pressed(POINTER);
  },
  get left_released(): boolean {
    return Keyboard.key_released(POINTER);
  },
};
