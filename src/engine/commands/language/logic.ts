import type { Game } from "../../game.ts";
import { goTo } from "../../interpreter/call_stack.ts";
import type { Value } from "../../state.ts";
import { unmask } from "../../values/typed_text.ts";
import type { CommandGroup } from "../table.ts";

/** As in narrat, `null` is no number. */
const rank = (value: number): number => unmask(value ?? NaN);

export const equal = (_: Game, ...values: Value[]): boolean =>
  values.every((value, index) => index === 0 || unmask(value) == unmask(values[index - 1]));
export const unequal = (_: Game, a: Value, b: Value): boolean => unmask(a) != unmask(b);
export const less = (_: Game, a: number, b: number): boolean => rank(a) < rank(b);
export const greater = (_: Game, a: number, b: number): boolean => rank(a) > rank(b);
export const atMost = (_: Game, a: number, b: number): boolean => rank(a) <= rank(b);
export const atLeast = (_: Game, a: number, b: number): boolean => rank(a) >= rank(b);
export const not = (_: Game, value: Value): boolean => !value;
export const and = (_: Game, ...values: Value[]): Value => values.reduce((result, value) => result && value, true);
export const or = (_: Game, ...values: Value[]): Value => values.reduce((result, value) => result || value, false);
export const either = (_: Game, condition: Value, a: Value, b: Value): Value => (condition ? a : b) ?? undefined;

export function branchUnless(game: Game, condition: Value, line: number): void {
  if (!condition) goTo(game.frame!, line);
}

export function branch(game: Game, line: number): void {
  goTo(game.frame!, line);
}

export const logicCommands: CommandGroup = {
  title: "Logic",
  module: import.meta.url,
  commands: {
    "#if": { run: branchUnless, params: [], doc: "An `if` or `elseif`." },
    "#goto": { run: branch, params: [], doc: "The end of a block." },
    "==": { run: equal, params: ["a: any", "...more: any"], doc: "Whether each loosely equals the one before it." },
    "!=": { run: unequal, params: ["a: any", "b: any"], doc: "Whether they loosely differ." },
    "<": { run: less, params: ["a: any", "b: any"], doc: "Whether `a` is less." },
    ">": { run: greater, params: ["a: any", "b: any"], doc: "Whether `a` is greater." },
    "<=": { run: atMost, params: ["a: any", "b: any"], doc: "Whether `a` is less or equal." },
    ">=": { run: atLeast, params: ["a: any", "b: any"], doc: "Whether `a` is greater or equal." },
    "!": { run: not, params: ["a: any"], doc: "The negation." },
    "&&": { run: and, params: ["a: any", "...more: any"], doc: "The first false value, else the last." },
    "||": { run: or, params: ["a: any", "...more: any"], doc: "The first true value, else the last." },
    "?": { run: either, params: ["condition: any", "a: any", "b: any"], doc: "`a` if the condition holds, else `b`." },
  },
};
