import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import * as fc from "fast-check";
import { po } from "gettext-parser";
import { Report } from "../../../src/build/source/diagnostics.ts";
import { newEntry } from "../../../src/build/translate/po/entry.ts";
import { readPo } from "../../../src/build/translate/po/read.ts";
import { headerFor, printPo } from "../../../src/build/translate/po/write.ts";
import { tempFolder } from "../../support/files.ts";
import { entriesOf } from "./support.ts";

const text = fc.string({ unit: fc.constantFrom(...'ab "\\\n\t#~|%{}é語😀'), minLength: 1 });

Deno.test("what is written reads back the same, here and in gettext-parser", async () => {
  const fields = fc.record({ context: text, source: text, translation: text, previous: text, obsolete: fc.boolean() });
  await fc.assert(
    fc.property(fields, (fields) => {
      const entry = newEntry({ ...fields, comments: ["mine"], notes: ["Speaker: cat"], flags: ["fuzzy", "no-wrap"] });
      const written = printPo([headerFor([], "Game", "fr"), entry]);
      assert.deepEqual({ ...entriesOf(written)[1], line: 1 }, entry);
      if (entry.obsolete) return;
      assert.deepEqual(po.parse(written).translations[fields.context][fields.source].msgstr, [fields.translation]);
    }),
    { seed: 1 },
  );
});

Deno.test("a file reads the same however an editor has saved it", () => {
  const file = (charset: string) =>
    `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n\nmsgid "Good day"\nmsgstr "Dzień dobry"\n`;
  const clean = file("UTF-8");
  using folder = tempFolder({
    "windows.po": `\ufeff${clean.replaceAll("\n", "\r\n")}`,
    "wrapped.po": clean.replace('"Dzień dobry"', '""\n"Dzień "\n  "dobry"').replace("\n\n", "\n"),
    "wide.po": Buffer.from(`\ufeff${clean}`, "utf16le"),
    "latin2.po": Buffer.from(file("ISO-8859-2").replace("ń", "\xf1"), "latin1"),
    "mislabelled.po": file("ISO-8859-2"),
  });
  for (const name of ["windows", "wrapped", "wide", "latin2", "mislabelled"]) {
    const report = new Report();
    const entries = readPo(join(folder.path, `${name}.po`), report);
    assert.deepEqual([entries[1].source, entries[1].translation, report.diagnostics], ["Good day", "Dzień dobry", []]);
    assert.match(headerFor(entries, "", "pl").translation, /charset=UTF-8\n$/);
  }
});

Deno.test("a syntax error names its line", () => {
  const faults: [string, number, RegExp][] = [
    ['msgid "a"\nmsgstr "b', 2, /closing quote/],
    ['msgid "a"\nmsgstr "say "b" now"', 2, /ends this text early/],
    ['msgid "a"\nmsgstr "\\q"', 2, /means nothing/],
    ['msgid "a"\n\nmsgid "b"\nmsgstr ""', 3, /cannot follow/],
    ['\nmsgid "a"\n', 2, /no "msgstr"/],
    ['msgid "a"\nmsgstr ""\n<<<<<<< HEAD', 3, /merge conflict/],
    ['msgid "a"\nmsgstr "x"\nmsgid "a"\nmsgstr "y"', 4, /repeats the one at line 2/],
  ];
  for (const [file, line, message] of faults) {
    assert.throws(() => entriesOf(file), { at: { file: "fr.po", line, column: 1 }, message });
  }
});
