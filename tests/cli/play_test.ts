import assert from "node:assert/strict";
import { storykiln } from "../support/cli.ts";
import { tempFolder } from "../support/files.ts";

const GAME = {
  "config/characters.yaml": "characters: { ada: { name: Ada } }",
  "scripts/main.narrat": `main:
  set name (text_field "Your <i>name</i> &amp; all?")
  choice:
    talk ada idle "Tea, %{$name}?"
    "Yes":
      "Warm."
    "No":
      push $data.name 1
`,
};

Deno.test("play --json prints the transcript, and nothing else on standard output", async () => {
  using folder = tempFolder({ ...GAME, "answers.json": '\ufeff["<b>", 0]' });
  const { code, stdout } = await storykiln(["play", ".", "--json", "--answers", "answers.json"], { cwd: folder.path });
  assert.equal(code, 0);
  assert.deepEqual(stdout.trim().split("\n").map((line) => JSON.parse(line)), [
    { say: "Your <i>name</i> &amp; all?", who: null },
    { typed: "<b>" },
    { say: "Tea, <b>?", who: "ada" },
    { choices: ["Yes", "No"] },
    { picked: 0 },
    { say: "Warm.", who: null },
    { end: true, data: { name: "<b>" } },
  ]);
});

Deno.test("play asks on the terminal, in plain text, until an answer fits", async () => {
  using folder = tempFolder(GAME);
  const { code, stdout, stderr } = await storykiln(["play", folder.path], { input: "<b>%s\n7\n1\n" });
  assert.equal(stdout, 'Your name & all?\nAda: "Tea, <b>%s?"\n  1. Yes\n  2. No\nYou: Yes\nWarm.\n');
  assert.match(stderr, /from 1 to 2/);
  assert.equal(code, 0);
});

Deno.test("play exits 1 on a run-time error, and shows its line", async () => {
  using folder = tempFolder({ ...GAME, "answers.json": '["Bo", 1]' });
  const { code, stderr } = await storykiln(["play", ".", "--answers", "answers.json"], { cwd: folder.path });
  assert.equal(
    stderr,
    'scripts/main.narrat:8:7: error: Expected an array, but got "Bo". [run-time]\n  8 |       push $data.name 1\n    |       ^\n\n',
  );
  assert.equal(code, 1);
});

Deno.test("play exits 2 on an answers file that it cannot use", async () => {
  using folder = tempFolder({ ...GAME, "answers.json": '["Bo", {"press": "JUMP"}]' });
  const { code, stderr } = await storykiln(["play", ".", "--answers", "answers.json"], { cwd: folder.path });
  assert.match(stderr, /^storykiln: Answer 2 in "answers.json" is \{"press":"JUMP"\}\./);
  assert.equal(code, 2);
});

Deno.test("check --json lists the findings, and its exit code follows the strictness", async () => {
  using folder = tempFolder({ "scripts/main.narrat": "main:\n  jump mian\n" });
  const { code, stdout } = await storykiln(["check", ".", "--json"], { cwd: folder.path });
  assert.deepEqual(JSON.parse(stdout), [{
    severity: "error",
    file: "scripts/main.narrat",
    line: 2,
    column: 8,
    code: "unknown-label",
    message: 'Unknown label "mian". Did you mean "main"?',
  }]);
  assert.equal(code, 1);
  const lenient = await storykiln(["check", folder.path, "--lenient"]);
  assert.deepEqual([lenient.code, lenient.stdout, lenient.stderr.trim().split("\n").at(-1)], [
    0,
    "",
    "0 errors, 1 warning",
  ]);
});

Deno.test("check finds what a build finds in the theme and the pages too", async () => {
  using folder = tempFolder({
    ...GAME,
    "css/main.css": "a { background: url(gone.png) }",
    "about.md": "![](lost.png)",
  });
  const { stdout } = await storykiln(["check", ".", "--json"], { cwd: folder.path });
  assert.deepEqual(JSON.parse(stdout).map(({ file, code }) => `${file} ${code}`), [
    "about.md missing-file",
    "css/main.css missing-file",
  ]);
});
