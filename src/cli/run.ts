import { Buffer } from "node:buffer";
import { randomInt } from "node:crypto";
import { existsSync, statSync, writeSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Report } from "../build/source/diagnostics.ts";
import { startOfLine } from "../build/source/places.ts";
import { displayPath, printDiagnostics } from "../build/source/print_diagnostics.ts";
import { WrenError } from "../engine/wren/mod.ts";
import { runWren } from "../build/wren/run.ts";
import { UsageError } from "./support/usage.ts";

/** Runs one Wren program. */
export default function runCommand(target: string, options: { seed?: number }): number {
  const file = resolve(target);
  if (!existsSync(file)) throw new UsageError(`There is no file "${target}".`);
  if (statSync(file).isDirectory()) throw new UsageError(`"${target}" is a folder. Give a .wren file.`);
  const report = new Report();
  const start = performance.now();
  let seed = options.seed ?? randomInt(2 ** 32);
  try {
    runWren(file, report, { write, clock: () => (performance.now() - start) / 1000, seed: () => seed++ });
  } catch (error) {
    if (!(error instanceof WrenError)) throw error;
    // The reader has seen enough.
    if ((error.cause as { code?: string } | undefined)?.code === "EPIPE") return 0;
    printFailure(error, file, report);
    return 1;
  }
  printDiagnostics(report.diagnostics);
  return report.failed ? 1 : 0;
}

/** A program never yields, so output cannot wait in a queue. */
function write(bytes: string): void {
  const buffer = Buffer.from(bytes, "latin1");
  for (let done = 0; done < buffer.length;) {
    try {
      done += writeSync(1, buffer, done);
    } catch (error) {
      if ((error as { code?: string }).code !== "EAGAIN") throw error;
    }
  }
}

function printFailure({ reason, trace }: WrenError, entry: string, report: Report): void {
  const frames = trace.map(({ file, line }) => ({ file: resolve(dirname(entry), file), line }));
  const [{ file, line } = { file: entry, line: 1 }, ...callers] = frames;
  report.fatal(startOfLine(file, line), "run-time", reason);
  printDiagnostics(report.diagnostics);
  for (const place of new Set(callers.map(({ file, line }) => `${displayPath(file)}:${line}`))) {
    console.error(`  called from ${place}`);
  }
}
