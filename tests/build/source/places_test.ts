import assert from "node:assert/strict";
import { join } from "node:path";
import { bundleAuthorCode } from "../../../src/build/source/code/bundle.ts";
import { Report, startOf } from "../../../src/build/source/diagnostics.ts";
import { findWords, startOfLine } from "../../../src/build/source/places.ts";
import { displayPath, formatDiagnostics } from "../../../src/build/source/print_diagnostics.ts";
import { counted } from "../../../src/build/source/wording.ts";
import { tempFolder } from "../../support/files.ts";

const finder = (file: string, text: string) => (...words: string[]) => {
  const { line, column } = findWords({ file, text }, ...words);
  return `${line}:${column}`;
};

Deno.test("a word is found where it stands whole and in code, and after the words before it", () => {
  const text = '// add a point\nimport {\n add } from "./a.ts";\nconst padding = { run: 1 };\n({ add: { run } });';
  const found = finder("a.ts", text);
  assert.deepEqual([found("add"), found("add", "run"), found("add", "none")], ["5:4", "5:11", "5:4"]);
  assert.deepEqual([found("point"), found("none")], ["1:1", "1:1"]);
});

Deno.test("in code, a key is preferred to a string, and a comment at the end of a line does not count", () => {
  const found = finder("a.js", 'f("to open", /open/); // open: "a.png"\nx = { a: "open", "open": "a.png" };');
  assert.deepEqual([found("open"), found("a.png"), found("to")], ["2:18", "2:26", "1:3"]);
});

Deno.test("in other files, a word in a comment or inside a longer one is the last resort", () => {
  const found = finder("a.yaml", "# add a point\npadding: 1\nadd: { run: 2 }");
  assert.deepEqual([found("add"), found("add", "run"), found("point"), found("none")], ["3:1", "3:8", "1:9", "1:1"]);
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
