import { statSync } from "node:fs";
import type { Strictness } from "../../build/source/diagnostics.ts";

/** A wrong call. It is shown as one line, and the exit code is 2. */
export class UsageError extends Error {}

export interface StrictnessOptions {
  strict?: boolean;
  lenient?: boolean;
}

export function strictnessOf({ strict, lenient }: StrictnessOptions): Strictness {
  if (strict && lenient) throw new UsageError("--strict and --lenient contradict each other. Give one of them.");
  return strict ? "strict" : lenient ? "lenient" : "normal";
}

/** Throws a `UsageError` unless `dir` is a folder. */
export function requireFolder(dir: string): void {
  let isFolder: boolean;
  try {
    isFolder = statSync(dir).isDirectory();
  } catch {
    throw new UsageError(`There is no folder "${dir}".`);
  }
  if (!isFolder) throw new UsageError(`"${dir}" is a file. Give the folder of the game.`);
}
