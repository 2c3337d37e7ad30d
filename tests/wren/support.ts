import { Buffer } from "node:buffer";
import { Report } from "../../src/content/diagnostics.ts";
import { WrenError } from "../../src/engine/wren/mod.ts";
import { runWren } from "../../src/wren/run.ts";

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
