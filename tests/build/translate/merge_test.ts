import assert from "node:assert/strict";
import * as fc from "fast-check";
import { hashText } from "../../../src/build/script/compile/hash.ts";
import type { Message } from "../../../src/build/translate/extract/message.ts";
import { mergeEntries } from "../../../src/build/translate/merge.ts";
import { printPo } from "../../../src/build/translate/po/write.ts";
import { entriesOf, messagesOf, script, translated, updated } from "./support.ts";

const main = (...lines: string[]) => script(`main:\n${lines.map((line) => `  ${line}\n`).join("")}`);

/** The story's entries, with `~` for fuzzy and `#` for obsolete. */
function summary(po: string) {
  return entriesOf(po).filter(({ context }) => context?.includes(" ")).map((entry) =>
    `${entry.obsolete ? "#" : ""}${entry.source}=${entry.flags.includes("fuzzy") ? "~" : ""}${entry.translation}`
  );
}

Deno.test("an update keeps translations, comments, flags and the header, and a second one changes nothing", async () => {
  const po = (await translated(main('"One."'), { "One.": "Un." }))
    .replace("#. Narration", "# Ask about this.\n#, no-wrap").replace("Last-Translator: ", "Last-Translator: me");
  const game = main('"Zero."', '"One."');
  const once = await updated(game, po);
  assert.deepEqual(summary(once), ["Zero.=", "One.=Un."]);
  assert.match(once, /Translator: me[^]*# Ask about this\.\n#\. Narration\n#: scripts\/main.narrat:3\n#, no-wrap\n/);
  assert.equal(await updated(game, once), once);
});

Deno.test("a reworded line is fuzzy and names what was translated, until the rewording is taken back", async () => {
  const before = main('"The gate is shut."', '"Go."');
  const po = await translated(before, { "The gate is shut.": "Fermée.", "Go.": "Va." });
  const once = await updated(main('"Rain falls."', '"The gate is locked."', '"Go."'), po);
  assert.deepEqual(summary(once), ["Rain falls.=", "The gate is locked.=~Fermée.", "Go.=Va."]);
  const twice = await updated(main('"The old gate is locked."', '"Go."'), once);
  assert.match(twice, /#, fuzzy\n#\| msgid "The gate is shut."\n/);
  assert.equal(await updated(before, twice), po);
});

Deno.test("a translation follows its line to another label or pose, but not unseen to another speaker", async () => {
  const po = await translated(
    main('"One."', 'talk cat idle "Two."', 'talk cat idle "Six."'),
    ({ source }) => `${source}!`,
  );
  const moved = script('main:\n  talk cat sad "Two."\n  talk dog idle "Six."\n  jump far\nfar:\n  "One."\n');
  assert.deepEqual(summary(await updated(moved, po)), ["Two.=Two.!", "Six.=~Six.!", "One.=One.!"]);
});

Deno.test("a removed line's translation is kept as obsolete, and comes back with it", async () => {
  const whole = main('"One."', '"Quite another."');
  const po = await translated(whole, { "One.": "Un.", "Quite another.": "Autre." });
  const cut = await updated(main('"One."'), po);
  assert.deepEqual(summary(cut), ["One.=Un.", "#Quite another.=Autre."]);
  assert.equal(await updated(whole, cut), po);
});

Deno.test("equal lines keep their own translations when one more comes before them", async () => {
  const lines = ['"Tea?"', '"Yes."', '"No cake?"', '"Yes."'];
  const po = await translated(main(...lines), { "Yes.": ["Oui.", "Si."] });
  const yeses = async (game: string[]) => summary(await updated(main(...game), po)).filter((line) => /Yes/.test(line));
  assert.deepEqual(await yeses(['"Awake?"', '"Yes."', ...lines]), ["Yes.=", "Yes.=Oui.", "Yes.=Si."]);
  assert.deepEqual(await yeses(lines.slice(2)), ["Yes.=Si.", "#Yes.=Oui."]);
});

Deno.test("whatever the edits, no translation is lost, none is sure for other words, and merging settles", async () => {
  const lines = fc.array(
    fc.tuple(fc.constantFrom("a", "b"), fc.constantFrom("Yes.", "Yes!", "No.", "A gate.", "A gale.")),
  );
  const messagesOf = (story: [string, string][]): Message[] =>
    story.map(([label, source], index) => {
      const occurrence = story.slice(0, index + 1).filter((other) => String(other) === String([label, source])).length;
      const context = `${label} ${hashText(source)}${occurrence > 1 ? occurrence : ""}`;
      return { context, source, notes: ["Narration"], references: [], target: { kind: "value" } };
    });
  const merge = (story: [string, string][], po: string) =>
    printPo(Object.values(mergeEntries(messagesOf(story), entriesOf(po))).flat());
  await fc.assert(
    fc.property(lines, fc.array(lines, { maxLength: 4 }), (first, edits) => {
      const work = entriesOf(merge(first, "")).map((entry, at) => ({ ...entry, translation: `${entry.source} ${at}` }));
      let po = printPo(work);
      for (const story of edits) {
        po = merge(story, po);
        assert.equal(merge(story, po), po);
        const done = entriesOf(po).filter(({ translation }) => translation);
        assert.deepEqual(done.map((one) => one.translation).sort(), work.map((one) => one.translation).sort());
        for (const one of done) assert.ok(one.flags.includes("fuzzy") || one.translation.startsWith(one.source));
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("what the game's own events.ts says is offered for translation", async () => {
  const messages = await messagesOf({
    "scripts/main.narrat": "main:\n  enter_map yard\n",
    "maps/yard.map.yaml": "map: ..",
    "events.ts": 'export default (event, world) => world.say("Welcome.");',
  });
  assert.deepEqual(messages.find(({ source }) => source === "Welcome.")?.references, ["events.ts:1"]);
});

Deno.test("a map's texts refer to its own file, and not to a namesake in a folder", async () => {
  const messages = await messagesOf({
    "scripts/main.narrat": "main:\n  enter_map yard\n",
    "maps/old/yard.map.yaml": "map: ..",
    "maps/yard.map.yaml": "map: ..\ntitle: Welcome.",
  });
  assert.deepEqual(messages.find(({ source }) => source === "Welcome.")?.references, ["maps/yard.map.yaml:2"]);
});
