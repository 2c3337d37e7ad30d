import assert from "node:assert/strict";
import { join } from "node:path";
import type { Diagnostic } from "../../../src/build/source/diagnostics.ts";
import { displayPath, formatDiagnostics } from "../../../src/build/source/print_diagnostics.ts";
import { tempFolder } from "../../support/files.ts";

function finding(file: string, line: number, column: number): Diagnostic {
  return { file, line, column, severity: "error", code: "odd", message: "Odd." };
}

Deno.test("findings come in order, each with its line and a caret, and no control character", () => {
  using folder = tempFolder({ a: "x\x1b\n\tjump y" });
  const file = join(folder.path, "a");
  assert.equal(
    formatDiagnostics([finding(file, 2, 7), finding(file, 1, 1)]),
    `${displayPath(file)}:1:1: error: Odd. [odd]\n  1 | x\ufffd\n    | ^\n\n` +
      `${displayPath(file)}:2:7: error: Odd. [odd]\n  2 | \tjump y\n    | \t     ^\n`,
  );
});

Deno.test("a finding about a missing file has no excerpt", () => {
  assert.equal(formatDiagnostics([finding(join(Deno.cwd(), "absent"), 1, 1)]), "absent:1:1: error: Odd. [odd]\n");
});
