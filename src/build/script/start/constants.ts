/** A game's variables as far as the build can know them. A variable that is not constant is absent. */
import { arrayCommands } from "../../../engine/commands/language/arrays.ts";
import { logicCommands } from "../../../engine/commands/language/logic.ts";
import { mathCommands } from "../../../engine/commands/language/math.ts";
import { objectCommands } from "../../../engine/commands/language/objects.ts";
import { stringCommands } from "../../../engine/commands/language/strings.ts";
import { timeCommands } from "../../../engine/commands/language/time.ts";
import { Game } from "../../../engine/game.ts";
import type { Command } from "../../../engine/host.ts";
import { evaluate, isPure } from "../../../engine/interpreter/evaluate.ts";
import type { Path } from "../../../engine/interpreter/path.ts";
import { read, ROOTS, write } from "../../../engine/interpreter/variables.ts";
import type { Dictionary, Value } from "../../../engine/state.ts";
import { own } from "../../../engine/values/records.ts";
import { type Expression, TEMPLATE, VARIABLE } from "../../../format/program.ts";
import { fixedSteps } from "../check/variables.ts";
import type { GameContext } from "../compile/context.ts";
import { pathsIn, withIndices } from "./reads.ts";

/** The commands that know nothing of items, quests or the player. */
const COMMANDS: Record<string, Command> = Object.fromEntries(
  [arrayCommands, logicCommands, mathCommands, objectCommands, stringCommands, timeCommands]
    .flatMap(({ commands }) => Object.entries(commands)).flatMap(([keyword, { run }]) => run ? [[keyword, run]] : []),
);

export class Constants {
  readonly #game: Game;

  constructor(readonly context: GameContext) {
    const story = { config: context.source.config, commands: COMMANDS, resources: {}, load: () => Promise.resolve() };
    this.#game = new Game(story, { now: () => 0, effect() {} });
  }

  /** The locals of the running label. One that is not constant is null, so that it still hides its namesake in `data`. */
  set locals(locals: Dictionary) {
    this.#game.state.stack = [{ label: "", line: 0, step: 0, operands: [], locals }];
  }

  /** The expression's value, or `undefined` if it is not constant. It throws what the commands in it throw. */
  valueOf(expression: Expression): Value {
    const isConstant = isPure(expression) && this.#isPortable(expression) &&
      pathsIn(expression).every((path) => this.at(path) !== undefined);
    return isConstant ? evaluate(this.#game, expression) : undefined;
  }

  at(path: Path): Value {
    return this.#isEngines(path[0] as string) ? undefined : read(this.#game, path, true) ?? undefined;
  }

  /** Calls a command that changes an array, such as `push`. */
  change(keyword: string, args: Value[]): void {
    COMMANDS[keyword](this.#game, ...args as never[]);
  }

  /** Stores a value, or forgets the variable if the value or its place is unknown. Says whether it went into `data`. */
  store(path: Path, value: Value): boolean {
    const first = path[0] as string;
    if (path.length > 1 && this.#isEngines(first)) return false;
    const isLocal = first === "scope" || own(this.#game.frame?.locals, first) !== undefined;
    const steps = fixedSteps(path);
    const isPlaced = withIndices(path).slice(1).every((index) => this.at(index) !== undefined);
    if (value !== undefined && isPlaced) write(this.#game, path, () => value);
    else if (isLocal && steps.length === 1) write(this.#game, steps, () => null);
    else {
      const holder = steps.length === 1 ? this.#game.state.data : this.at(steps.slice(0, -1));
      // A list with a gap is of no use.
      if (Array.isArray(holder)) this.store(steps.slice(0, -1), undefined);
      else if (holder && typeof holder === "object") delete holder[steps.at(-1)!];
    }
    return !isLocal;
  }

  #isEngines(name: string): boolean {
    const { frame, state } = this.#game;
    const isHidden = own(frame?.locals, name) !== undefined || own(state.data, name) !== undefined;
    return name !== "data" && name !== "scope" && Object.hasOwn(ROOTS, name) && !isHidden;
  }

  /** Whether it gives the same for every player, in every language. */
  #isPortable(expression: Expression): boolean {
    if (!Array.isArray(expression) || expression[0] === VARIABLE) return true;
    const [keyword, ...args] = expression;
    if (keyword === TEMPLATE) return !this.context.translationKeys.has(String(args[0]));
    return Object.hasOwn(COMMANDS, keyword) && args.every((arg) => this.#isPortable(arg));
  }
}
