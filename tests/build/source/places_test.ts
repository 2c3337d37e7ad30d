import assert from "node:assert/strict";
import { join } from "node:path";
import { bundleAuthorCode } from "../../../src/build/source/code/bundle.ts";
import { Report, startOf } from "../../../src/build/source/diagnostics.ts";
import { findWords, startOfLine } from "../../../src/build/source/places.ts";
import { displayPath, formatDiagnostics } from "../../../src/build/source/print_diagnostics.ts";
import { counted } from "../../../src/build/source/wording.ts";
import { tempFolder } from "../../support/files.ts";

Deno.test("a word is found where it stands whole and in code, and after the words before it", () => {
  const text = '// add a point\nimport { add } from "./a.ts";\nconst padding = { run: 1 };\n({ add: { run } });';
  const found = (...words: string[]) => Object.values(findWords({ file: "a", text }, ...words)).join(":");
  assert.deepEqual([found("add"), found("add", "run"), found("add", "none")], ["a:4:4", "a:4:11", "a:4:4"]);
  assert.deepEqual([found("point"), found("none")], ["a:1:10", "a:1:1"]);
});

Deno.test("a line that a file lacks starts in the first column", () => {
  using folder = tempFolder({ "a.md": "a\n  b" });
  assert.deepEqual([2, 9].map((line) => startOfLine(join(folder.path, "a.md"), line).column), [3, 1]);
});

Deno.test("the column of a fault in a game's code counts letters, and not bytes", async () => {
  using folder = tempFolder({ "a.ts": 'const a = "ééé" );' });
  const [report, file] = [new Report(), join(folder.path, "a.ts")];
  await bundleAuthorCode(folder.path, { entryPoints: [file] }, report, { code: "bad", at: startOf(file) });
  assert.deepEqual(report.diagnostics.map(({ column }) => column), [17]);
});

Deno.test("a name that a message quotes cannot drive the terminal", () => {
  const report = new Report();
  report.error(startOf("/none"), "unknown-label", 'Unknown label "\x1b[2J".');
  assert.equal(formatDiagnostics(report.diagnostics), '/none:1:1: error: Unknown label "\ufffd[2J". [unknown-label]\n');
});

Deno.test("a name that starts with two dots lies inside its folder", () => {
  assert.equal(displayPath(join(Deno.cwd(), "..a")), "..a");
});

Deno.test("a count has its commas and its plural", () => {
  assert.deepEqual([0, 1, 1234567].map((count) => counted(count, "line")), ["0 lines", "1 line", "1,234,567 lines"]);
});
