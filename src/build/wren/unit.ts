import type { Position } from "../source/diagnostics.ts";
import type { Cursor } from "./cursor.ts";
import type { Emitter } from "./emit.ts";
import type { Token } from "./lexer.ts";
import type { Names } from "./names.ts";

export interface WrenImport {
  /** The name of the module that was found. It is empty for `random`. */
  module: string;
  name: string;
  as: string;
  at: Position;
}

export interface WrenCall {
  signature: string;
  /** If the receiver is a bare variable of the module, its name. */
  receiver?: string;
  /** If the first argument is a string literal, its text. */
  literal?: string;
  at: Position;
}

export interface ClassOutline {
  at: Position;
  /** As `update()`, `static count` and `init new(_)`. */
  signatures: Set<string>;
}

/** What a module is found to hold, for the checks of whoever links it. */
export interface Outline {
  classes: Map<string, ClassOutline>;
  imports: WrenImport[];
  calls: WrenCall[];
}

export interface MethodContext {
  /** What the keys of its fields start with. */
  fieldPrefix: string;
  /** The JavaScript name of its class. */
  type: string;
  name: string;
  /** How many scopes lie around it. */
  depth: number;
  isStatic: boolean;
  isConstructor: boolean;
}

/** What surrounds the code that is being read. */
export interface Context {
  method?: MethodContext;
  inLoop?: boolean;
  /** Directly, and not within a block argument. */
  inConstructor?: boolean;
}

/** One module while it compiles. There is no syntax tree: each rule of the grammar returns its JavaScript. */
export interface Unit {
  name: string;
  cursor: Cursor;
  names: Names;
  emit: Emitter;
  outline: Outline;
  context: Context;
  /** The name of the module that an import means. Reports, if there is none. */
  findModule(path: Token): string | undefined;
}

export function within<Result>(unit: Unit, context: Context, parse: () => Result): Result {
  const outer = unit.context;
  unit.context = context;
  try {
    return unit.names.scoped(parse);
  } finally {
    unit.context = outer;
  }
}

/** The name of the module variable that some JavaScript is, if it is nothing more. */
export function variableIn(code: string): string | undefined {
  return /^m\.(\w+)$/.exec(code)?.[1];
}
