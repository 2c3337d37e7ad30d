import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { Report } from "../../../src/build/source/diagnostics.ts";
import { loadGame } from "../../../src/build/source/mod.ts";
import { Game } from "../../../src/engine/game.ts";
import { advance, newGame } from "../../../src/engine/inputs.ts";
import { pick } from "../../../src/engine/pick.ts";
import { loadStory } from "../../../src/build/link/story.ts";
import { compileGame } from "../../../src/build/script/mod.ts";
import { tempFolder } from "../../support/files.ts";
import { compileStory, findings, play } from "../../support/story.ts";

const STORY = `// An old note:
main: // the start
  set url "https://example.org/a" // a comment with "quotes"
  set word it's // it's a comment
  choice:
    "Café at 10:45?":
    'Yes':
      narrate "Long \\
      line // kept"
      "She said \\"go\\"."
`;

Deno.test("comments end at the line's end, and never inside a string", async () => {
  const { said, data } = await play(STORY, [0]);
  assert.deepEqual(said, ["Café at 10:45?", "Long       line // kept", 'She said "go".']);
  assert.deepEqual(data, { url: "https://example.org/a", word: "it's" });
});

Deno.test("a script as people save it compiles to the same program", async () => {
  const programOf = async (content) => (await compileStory({ "scripts/main.narrat": content })).load("script:0");
  const clean = await programOf(STORY);
  const variants = {
    "a byte-order mark": `\ufeff${STORY}`,
    "CRLF": STORY.replaceAll("\n", "\r\n"),
    "UTF-16": Buffer.from(`\ufeff${STORY}`, "utf16le"),
    "big-endian UTF-16": Buffer.from(`\ufeff${STORY}`, "utf16le").swap16(),
    "Windows-1252": Buffer.from(STORY, "latin1"),
    "trailing spaces": STORY.replaceAll("\n", " \t\n"),
    "no final newline": STORY.trimEnd(),
    "tabs": STORY.replace(/^( {2})+(?! |line)/gm, (spaces) => "\t".repeat(spaces.length / 2)),
    "tabs among spaces": STORY.replace("  choice", "\tchoice").replace("    'Yes'", "  \t'Yes'"),
    "no-break spaces": STORY.replace("  set word", "\u00a0\u00a0set\u00a0word"),
  };
  for (const [name, content] of Object.entries(variants)) assert.deepEqual(await programOf(content), clean, name);
});

const FAULTS: [line: string, finding: string][] = [
  ['"Open', '2:3 error syntax: This string is never closed: its ending " is missing.'],
  ["set x (+ 1 2", '2:9 error syntax: This "(" is never closed.'],
  ["set x 1)", '2:10 error syntax: This ")" closes nothing.'],
  ["set x ()", "2:9 error syntax: A command must come first here."],
  ["“Hello”", '2:3 error curly-quotes: The curly quote “ cannot start or end a string. Use the straight quote " here.'],
  ['"Hi”', '2:6 error curly-quotes: The curly quote ” cannot start or end a string. Use the straight quote " here.'],
  ["set x $a[", '2:9 error syntax: "a[" is not the name of a variable, such as data.list[0].name.'],
  ["set x (concat \\\n    a (nope))", '3:8 error unknown-command: Unknown command "nope".'],
  ['else:\n    "a"', '2:3 error syntax: This "else" has no "if" before it at the same depth.'],
  ["if true:", "2:3 error syntax: This line needs an indented block under it."],
  ['if 1 > 2:\n    "a"', '2:8 error argument-count: "if" takes 1 condition. Write a comparison as: (> $data.gold 5)'],
  ['$if this.x:\n    "a"', '2:3 error syntax: "$if" is from narrat 1. Write: if (> $data.x 1):'],
  [
    'choice:\n    "Only a prompt"',
    "2:3 error syntax: A choice needs a prompt on its first line, and then at least one option.",
  ],
  ['choice:\n    "?"\n    "a" b c:\n      "x"', '4:11 error syntax: An option is: [flag] "text" [if condition]'],
  [
    '"a"\n   "b"',
    "3:4 error indentation: This file indents by 2 spaces a level, but this line is 1 deeper than the last.",
  ],
  ['"a"\n    "b"', "3:5 warning indentation: This line never runs: it is indented under a line that takes no block."],
  ['"a"\n"b"', '3:1 error syntax: Only a label such as "main:" may start at the margin. Indent this line under one.'],
  ['"He said "no" twice"', '2:12 warning inner-quotes: This quote ends the string early. Write \\" to show it.'],
  [`log $${"a[$".repeat(5000)}a${"]".repeat(5000)}`, "2:7 error syntax: A variable's path may have 200 steps at most."],
  ["x".repeat(5000), `2:3 error unknown-command: Unknown command "${"x".repeat(483)}…${"x".repeat(498)}".`],
  [`set x ${"(! ".repeat(5000)}`, "2:609 error syntax: Parentheses may nest 200 deep at most."],
];

for (const [line, finding] of FAULTS) {
  Deno.test(`a fault of syntax is reported once, at its place: ${finding}`, async () => {
    assert.deepEqual(await findings(`main:\n  ${line}\n`), [finding]);
  });
}

Deno.test("blocks that nest without end are refused", async () => {
  const lines = Array.from({ length: 3000 }, (_, depth) => `${" ".repeat(depth + 1)}if true:\n`);
  const found = await findings(`main:\n${lines.join("")}`);
  assert.ok(found.includes("202:202 error indentation: Blocks may nest 200 deep at most."));
});

Deno.test("any text gives a program or diagnostics, and a lenient program runs without breaking the engine", async () => {
  using folder = tempFolder({ "scripts/main.narrat": 'main:\n  "x"\n' });
  const source = loadGame(folder.path, new Report());
  const token = fc.oneof(
    fc.constantFrom(
      ...`if elseif else choice roll success: talk set var add run return main x $x $x[ $ ( ) (+ (run : " '
      \\ // "a" "%{$x}" "%{" 1 true undefined “ run_js call_js_method create_macro change_scene for_of __proto__`.split(
        /\s+/,
      ),
    ),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  const line = fc.tuple(
    fc.constantFrom("", "  ", "  ", "    ", "    ", "      ", "\t", " "),
    fc.array(token, { maxLength: 6 }),
  )
    .map(([indent, tokens]) => indent + tokens.join(" "));
  const script = fc.array(line, { maxLength: 12 }).map((lines) => `main:\n  "start"\n${lines.join("\n")}`);
  await fc.assert(
    fc.asyncProperty(fc.oneof(script, script, fc.string({ unit: "binary" })), async (text) => {
      const report = new Report("lenient");
      const compiled = await compileGame({ ...source, scripts: [{ file: source.scripts[0].file, text }] }, report);
      const lines = text.split("\n");
      for (const { line, column } of report.diagnostics) assert.ok(column >= 1 && column <= lines[line - 1].length + 1);
      if (report.failed || text.includes("_js")) return;
      const game = new Game(await loadStory({ source, compiled, report }), { now: () => 0, effect() {} });
      await game.act(newGame, 1);
      for (let input = 0; input < 6; input++) await game.act(input % 2 ? advance : (game) => pick(game, 0));
      assert.equal(game.fault, undefined);
    }),
    { seed: 1, numRuns: 1500 },
  );
});
