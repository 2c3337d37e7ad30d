/** What a game's `commands.ts` is written with. It imports this file as `storykiln/commands`. */

/** What a command can do to the running game. All that it keeps must be in variables, or it is not saved. */
export interface CommandContext {
  /** The script's `data`. */
  data: Record<string, unknown>;
  /** Reads a variable by its path, such as `items.bread.amount`. */
  get(path: string): unknown;
  set(path: string, value: unknown): void;
  /** From 0 up to 1. Unlike `Math.random`, it follows the seed and is saved. */
  random(): number;
  notify(text: string): void;
}

export interface CommandDefinition {
  /** Such as `["item", "amount: number", "loud?: boolean", "...rest: any"]`. */
  params?: readonly string[];
  doc?: string;
  /** Its result, or what its promise gives, is the command's value. */
  run(game: CommandContext, ...args: never[]): unknown;
}

interface PlainTypes {
  any: unknown;
  number: number;
  boolean: boolean;
  array: unknown[];
  object: Record<string, unknown>;
}

type TypeOf<Type> = Type extends `${infer First}|${infer Rest}` ? TypeOf<First> | TypeOf<Rest>
  : Type extends `'${infer Word}'` ? Word
  : Type extends keyof PlainTypes ? PlainTypes[Type]
  : string;

type ArgumentOf<Param> = Param extends `...${string}: ${infer Type}` ? TypeOf<Type>[]
  : Param extends `${string}?: ${infer Type}` ? [TypeOf<Type> | undefined]
  : Param extends `${string}: ${infer Type}` ? [TypeOf<Type>]
  : Param extends `${infer Type}?` ? [TypeOf<Type> | undefined]
  : [TypeOf<Param>];

type Arguments<Params> = Params extends readonly [infer First, ...infer Rest]
  ? [...ArgumentOf<First>, ...Arguments<Rest>]
  : [];

/** Gives `run` the argument types that `params` names. */
export function defineCommand<const Params extends readonly string[] = []>(
  definition: { params?: Params; doc?: string; run(game: CommandContext, ...args: Arguments<Params>): unknown },
): CommandDefinition {
  return definition as CommandDefinition;
}
