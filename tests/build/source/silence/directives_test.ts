import assert from "node:assert/strict";
import { readDirectives } from "../../../../src/build/source/silence/directives.ts";

/** Each comment as "first line-last line codes". In the lines, `@` stands for the word. */
function read(file: string, ...lines: string[]) {
  const found = readDirectives({ file, text: lines.join("\n").replaceAll("@", "storykiln-ignore") });
  return found.map(({ at, lastLine, codes }) => `${at.line}-${lastLine} ${codes.map(({ code }) => code)}`);
}

Deno.test("a comment covers its own line, and the next one if it stands alone", () => {
  assert.deepEqual(
    read("a.narrat", "// @ a-b, c because of d", "  // @ e", "main: // @ f", "  // see @ g", "  // @s h", "// @"),
    ["1-3 a-b,c", "2-3 e", "3-3 f", "6-7 "],
  );
});

Deno.test("the words in a script's strings are no comment, also on a continued line", () => {
  const lines = ['"Say // @ a"', "talk a b 'x // @ b'", '"long \\', 'text // @ c" // @ d', "log it's // @ e"];
  assert.deepEqual(read("a.nar", ...lines), ["4-4 d", "5-5 e"]);
});

Deno.test("the words in YAML's quoted, plain and block scalars are no comment", () => {
  const lines = ['a: "x # @ a"', "b: x# @ b", "c: |", "  # @ c", "d: 'x", "  # @ d'", "# @ e", "e: [1] # @ f"];
  assert.deepEqual(read("a.yaml", ...lines), ["7-8 e", "8-8 f"]);
});

Deno.test("a page has YAML comments in its front matter, and HTML comments outside its code", () => {
  const head = ["---", "a: 1 # @ a", 'b: "<!-- @ b -->"', "---"];
  const body = ["# @ c", "`<!-- @ d -->`", "```", "<!-- @ e -->", "", "```", "<!-- @ f-->", "It's <!-- @ g -->"];
  assert.deepEqual(read("a.md", ...head, ...body), ["2-2 a", "11-12 f", "12-12 g"]);
});

Deno.test("the words in CSS strings are no comment", () => {
  const lines = ['a { content: "/* @ a */" } /* @ b */', "/* @ c", "*/", "b {} // @ d"];
  assert.deepEqual(read("a.css", ...lines), ["1-1 b", "2-4 c"]);
});

Deno.test("the words in JavaScript's strings, templates, patterns and JSX text are no comment", () => {
  const lines = ['f("// @ a", /"/); // @ b', "f(`", "// @ c", "${1 /* @ d */}`);", "f(<p>", "// @ e", "{/* @ f */}"];
  assert.deepEqual(read("a.tsx", ...lines, "</p>);", "f({", "// @ g", "a: 1 });"), [
    "1-1 b",
    "4-4 d",
    "7-8 f",
    "10-11 g",
  ]);
});

Deno.test("the words in Wren's strings are no comment, however they nest", () => {
  const lines = ['f("%(g("// @ a")) // @ b") // @ c', '"""', "// @ d", '"""', '/* /* */ " */', "/* @ e */"];
  assert.deepEqual(read("a.wren", ...lines), ["1-1 c", "6-7 e"]);
});

Deno.test("a comment in a PO file covers its entry", () => {
  const lines = ["# @ a", "#: main.narrat:2", 'msgid "# @ b"', 'msgstr ""', "", 'msgid "x"', 'msgstr ""'];
  assert.deepEqual(read("fr.po", ...lines), ["1-4 a"]);
});

Deno.test("Tiled's files have their own comments, and JSON has none", () => {
  const xml = ["<map>", "<!-- @ a -->", '<a b="> <!-- @ b -->"/><![CDATA[<!-- @ c -->]]> <!-- @ d -->'];
  for (const file of ["a.tmx", "a.tsx"]) assert.deepEqual(read(file, ...xml), ["2-3 a", "3-3 d"]);
  assert.deepEqual(read("rules.txt", "# @ a", "b.tmx # @ b", "// @ c"), ["1-2 a", "3-4 c"]);
  assert.deepEqual(read("a.json", '["// @ a"]'), []);
});
