/**
 * A plan says what code a game needs and how it is put together, as data. It is JSON in which the classes of this file
 * stand for code. The linker prints a plan as JavaScript, and `loadPlan` carries one out in this process.
 */
import { moduleUrl } from "./bundle.ts";

export type Plan = unknown;

/** An export of one of Storykiln's own modules. `file` is named from `src/`, and the name `*` means all its exports. */
export class Import {
  constructor(readonly file: string, readonly name = "default") {}
}

/** The default export of a module that was made from the game's own code. */
export class GameModule {
  /** `sourceMap` is a comment. It gives errors their lines outside a browser, and is not published. */
  constructor(readonly code: string, readonly sourceMap = "") {}
}

/** What a function returns. */
export class Call {
  readonly args: Plan[];

  constructor(readonly callee: Import | GameModule, ...args: Plan[]) {
    this.args = args;
  }
}

/** A value that only the build and the terminal get. In a browser it is `undefined`. */
export class OutsideBrowser {
  constructor(readonly value: unknown) {}
}

export function isRecord(plan: Plan): plan is Record<string, Plan> {
  return typeof plan === "object" && plan !== null && [Object.prototype, null].includes(Object.getPrototypeOf(plan));
}

/** All the code that a plan names, in its order. */
export function* codeIn(plan: Plan): Generator<Import | GameModule> {
  if (plan instanceof Import || plan instanceof GameModule) yield plan;
  else for (const part of partsOf(plan)) yield* codeIn(part);
}

/** All the strings in the data of a plan. */
export function* textsIn(plan: Plan): Generator<string> {
  if (typeof plan === "string") yield plan;
  else for (const part of partsOf(plan)) yield* textsIn(part);
}

function partsOf(plan: Plan): Plan[] {
  if (plan instanceof Call) return [plan.callee, ...plan.args];
  return Array.isArray(plan) ? plan : isRecord(plan) ? Object.values(plan) : [];
}

/** Imports the code of a plan and makes its calls. Each load makes them again, as each page that is opened does. */
export async function loadPlan<T>(plan: Plan): Promise<T> {
  const loaded = new Map<Plan, unknown>();
  await Promise.all([...new Set(codeIn(plan))].map(async (code) => {
    const exports = await importModule(code);
    const name = code instanceof Import ? code.name : "default";
    loaded.set(code, name === "*" ? exports : exports[name]);
  }));
  const evaluate = (part: Plan): unknown => {
    if (loaded.has(part)) return loaded.get(part);
    if (part instanceof OutsideBrowser) return part.value;
    if (part instanceof Call) return (loaded.get(part.callee) as CallableFunction)(...part.args.map(evaluate));
    if (Array.isArray(part)) return part.map(evaluate);
    return isRecord(part) ? Object.fromEntries(Object.entries(part).map(([key, one]) => [key, evaluate(one)])) : part;
  };
  return evaluate(plan) as T;
}

function importModule(code: Import | GameModule): Promise<Record<string, unknown>> {
  const address = code instanceof Import ? `../../../${code.file}` : moduleUrl(code.code + code.sourceMap);
  return import(address);
}
