import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join, relative } from "node:path";
import { Report } from "../../../src/build/source/diagnostics.ts";
import { WrenError } from "../../../src/engine/wren/mod.ts";
import { runWren } from "../../../src/build/wren/run.ts";
import { type Files, tempFolder } from "../../support/files.ts";

export function runFile(file: string) {
  const report = new Report();
  let bytes = "";
  let error: WrenError | undefined;
  try {
    runWren(file, report, { write: (more) => bytes += more, clock: () => 0, seed: () => 1 });
  } catch (thrown) {
    if (!(thrown instanceof WrenError)) throw thrown;
    error = thrown;
  }
  return { output: Buffer.from(bytes, "latin1").toString(), diagnostics: report.diagnostics, error };
}

/** Runs `source` as main.wren. `faults` are the diagnostics, as `file:line:column code: message`. */
export function run(source: string | Uint8Array, others: Files = {}) {
  using folder = tempFolder({ "main.wren": source, ...others });
  const result = runFile(join(folder.path, "main.wren"));
  const faults = result.diagnostics.map(({ file, line, column, code, message }) =>
    `${relative(folder.path, file)}:${line}:${column} ${code}: ${message}`
  );
  return { ...result, faults };
}

/** The lines that a program prints, which must run without a fault. */
export function printed(source: string | Uint8Array, others?: Files): string[] {
  const { output, faults, error } = run(source, others);
  assert.deepEqual([faults, error?.message], [[], undefined]);
  return output.split("\n").slice(0, -1);
}

/** Runs a program in which a line `EXPRESSION => TEXT` says what the expression prints as. */
export function shows(source: string, others?: Files): void {
  const wanted: string[] = [];
  const program = source.replace(/^(.*) => (.*)$/gm, (_, expression, text) => {
    wanted.push(text);
    return `System.print(${expression})`;
  });
  assert.ok(wanted.length > 0);
  assert.deepEqual(printed(program, others), wanted);
}
