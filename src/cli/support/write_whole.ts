import { existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import process from "node:process";
import { displayPath } from "../../build/source/print_diagnostics.ts";
import { UsageError } from "./usage.ts";

/**
 * Writes beside the file and renames, so that a failure leaves an earlier result whole. It refuses to replace one of
 * the `sources`, which `what` describes.
 */
export function writeWhole(
  file: string,
  content: string | Uint8Array,
  sources: Iterable<string> = [],
  what = "a source",
): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    if ([...sources].some((source) => isSameFile(source, file))) throw new Error(`it is ${what}`);
    mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(draft, content);
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw new UsageError(`Cannot write "${displayPath(file)}": ${(error as Error).message}.`);
  }
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((file) => existsSync(file) ? statSync(file) : undefined);
  return a === b || Boolean(first?.ino && first.ino === second?.ino && first.dev === second.dev);
}
