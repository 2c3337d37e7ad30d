import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseHTML } from "linkedom";
import { boxesOf } from "../../../src/engine/world/reactions/dialog_text.ts";
import { advance } from "../../../src/engine/inputs.ts";
import { mask } from "../../../src/engine/values/typed_text.ts";
import { MARKS_TAG } from "../../../src/format/text/tags.ts";
import { keyOfLine, ReadLines } from "../../../src/player/reading/read_lines.ts";
import { expandTags } from "../../../src/player/features/rich_text/expand.ts";
import { tagFaults } from "../../../src/build/script/check/text_tags.ts";
import { findings, startGame } from "../../support/story.ts";

const SEEDED = { seed: 7, numRuns: 200 };

function textOf(html: string) {
  const holder = parseHTML("<html></html>").document.createElement("div");
  holder.innerHTML = html;
  return holder.textContent;
}

Deno.test("check finds unknown tags, bad values and bad nesting, in scripts and in the config", async () => {
  const lines = [
    "A <wav>sea</wav>",
    "<size big>A</size> <color>B</color> <wave 3>C",
    "<wave><b>A</wave></b> </shake>",
    "<sigh> <font color='red'>1 < 2</font> <ruby>a<rt>b</rt></ruby> <b><i>x</b></i> <my-tag>a</my-tag> <shout>open",
  ];
  assert.deepEqual(
    await findings({
      "scripts/main.narrat": `main:\n${lines.map((line) => `  "${line}"\n`).join("")}`,
      "config/common.yaml": "textTags:\n  shout: { tags: <shak> }",
    }).then((found) => found.toSorted()),
    [
      '2:6 warning unknown-tag: Unknown tag "wav". Did you mean "wave"?',
      '3:23 warning tag-value: The tag "color" needs a value. Write it like <color #e66>.',
      '3:4 warning tag-value: The tag "size" cannot take "big". Write it like <size 150%>.',
      '3:40 warning tag-value: The tag "wave" takes no value, and has "3".',
      '4:14 warning tag-nesting: "</wave>" comes before the end of "<b>". Close that one first.',
      '4:26 warning tag-nesting: "</shake>" closes nothing.',
      'config/common.yaml:2:18 warning unknown-tag: Unknown tag "shak". Did you mean "shake"?',
    ],
  );
});

Deno.test("HTML, brackets and typed text pass unchanged, and a value cannot add a style", () => {
  const plain = `[a] {b} <font color="red">c</font> <ruby>d<rt>e</rt></ruby> <constructor> ${mask("<wave>")}`;
  assert.equal(expandTags(plain), plain);
  assert.equal(expandTags("<color red;position:fixed>a</color>"), "a");
  assert.equal(expandTags("<ruby かん>漢"), "<ruby>漢<rt>かん</rt></ruby>");
});

Deno.test("tags in any order keep the text and balance their elements, and nested ones raise no warning", async () => {
  const words = fc.constantFrom("ab", " ", "&amp;", "👩‍👩‍👧", "مرحبا", "漢字", '"', "1 < 2");
  const tags = fc.constantFrom("wave", "color red", "speed 2", "outline", "font Serif", "own");
  const closer = (tag: string) => `</${tag.split(" ")[0]}>`;
  const own = { own: { tags: "<shake><size 2em>" } };
  const piece = fc.oneof(
    words.map((word) => [word, word]),
    tags.map((tag) => [`<${tag}>`, ""]),
    tags.map((tag) => [closer(tag), ""]),
  );
  await fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const html = expandTags(pieces.map(([written]) => written).join(""), own);
      assert.equal(textOf(html), textOf(pieces.map(([, shown]) => shown).join("")));
      assert.equal(html.split("<span").length, html.split("</span>").length);
    }),
    SEEDED,
  );
  await fc.assert(
    fc.property(fc.array(fc.tuple(tags, words)), (layers) => {
      const text = layers.reduce((inner, [tag, word]) => `<${tag}>${word}${inner}${closer(tag)}`, "");
      assert.deepEqual(tagFaults(text, own), []);
    }),
    SEEDED,
  );
});

Deno.test("a map's marks reach over boxes, and never change the words or leave an empty box", async () => {
  assert.deepEqual(boxesOf("~a|b~ c|<1>|d", ["", "red"]), ["<fx ~ >a", "<fx ~ >b <fx  >c", "<fx  red>d"]);
  const marked = fc.tuple(fc.constantFrom("", "~", "%", "°", "<1>"), fc.constantFrom("a", " ", "|", "b c"));
  await fc.assert(
    fc.property(fc.array(marked), (parts) => {
      const boxes = boxesOf(parts.map(([mark, word]) => mark + word + mark).join(""), ["", "red"]);
      const plain = boxesOf(parts.map(([, word]) => word).join(""));
      assert.deepEqual(boxes.map((box) => box.replace(MARKS_TAG, "")), plain);
      assert.deepEqual(boxes.map((box) => textOf(expandTags(box))), plain);
    }),
    SEEDED,
  );
});

Deno.test("without a database, read lines are remembered for the visit", async () => {
  const read = new ReadLines("game");
  read.add("main abcde1");
  await new Promise((resolve) => setTimeout(resolve));
  assert.deepEqual([read.isLoading, read.has("main abcde1"), read.has("main abcde")], [false, true, false]);
});

Deno.test("a line is known by its place, and also by its words if they are computed", async () => {
  const { game } = await startGame(`
    main:
      run tell "a"
      run tell "b"
    tell text:
      "Hello, %{text}."
      narrate $text
      "Hello, %{text}."
  `);
  const keys: string[] = [];
  for (; game.running; await game.act(advance)) keys.push(keyOfLine(game, game.state.log.at(-1)!));
  assert.deepEqual(keys.map((key) => keys.indexOf(key)), [0, 1, 2, 0, 4, 2]);
});
