import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "fast-check";
import { Report } from "../../../src/build/source/diagnostics.ts";
import { formatNumber } from "../../../src/engine/wren/core/num.ts";
import { fromJs, toJs } from "../../../src/engine/wren/mod.ts";
import { bodiesOf, compileWren } from "../../../src/build/wren/mod.ts";
import { tempFolder, writeFiles } from "../../support/files.ts";
import { printed } from "./support.ts";

const SEEDED = { seed: 9, numRuns: 300 };

const SAMPLE: string[] = `import "random" for Random as Dice
#!group(key = 1)
class Pot is Object {
  construct new(size) {
    super()
    _size = size
  }
  static [a, b]=(c) { __all = {a: [b, -c]} }
  +(other) { other is Pot && _size > 0x1 ? this : "%(other.size) \\n" }
}
for (i in 1...3) {
  var block = Fn.new {|n|
    while (!n) if (i) break else continue
    return n[0] = """raw""" /* note */
  }
}
`.match(/\w+|[^]/g)!;

Deno.test("a mutated program gives diagnostics or valid JavaScript, and never a crash", async () => {
  using folder = tempFolder();
  const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(3), fc.constantFrom("", "é", ...SAMPLE));
  await fc.assert(
    fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
      const source = edits.reduce((parts, [at, gone, added]) => parts.toSpliced(at, gone, added), SAMPLE).join("");
      writeFiles(folder.path, { "a.wren": source });
      const report = new Report("lenient");
      const modules = compileWren([join(folder.path, "a.wren")], { report, root: folder.path });
      assert.equal(typeof new Function(`"use strict";return ${bodiesOf(modules)}`)().a, "function");
      const lines = source.split("\n");
      for (const { line, column } of report.diagnostics) assert.ok(column >= 1 && column <= lines[line - 1].length + 1);
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

Deno.test("a number prints as its 14 leading digits, with halves rounded to even", async () => {
  const rounding = new Intl.NumberFormat("en", {
    maximumSignificantDigits: 14,
    roundingMode: "halfEven",
    useGrouping: false,
  });
  // These have few binary digits, so the decimal digits that Intl starts from are exact.
  const exact = fc.tuple(fc.integer({ min: 1, max: 2 ** 44 }), fc.nat(3)).map(([whole, halvings]) =>
    whole / 2 ** halvings
  );
  await fc.assert(fc.property(exact, (value) => formatNumber(value) === rounding.format(value)), SEEDED);
  await fc.assert(
    fc.property(fc.double({ min: 1e-300, max: 1e300, noNaN: true }), (value) => {
      const text = formatNumber(value);
      assert.match(text, +text < 1e-4 || +text >= 1e14 ? /^[1-9](\.\d{0,12}[1-9])?e[-+]\d\d+$/ : /^\d+(\.\d*[1-9])?$/);
      assert.ok(Math.abs(+text / value - 1) < 5.1e-14);
    }),
    SEEDED,
  );
});

Deno.test("operators bind by Wren's precedence, and to the left", async () => {
  const levels = [["==", "!="], ["is"], ["<", ">="], ["|"], ["^"], ["&"], ["<<", ">>"], ["..", "..."], ["+", "-"], [
    "*",
    "%",
  ]];
  const signs = levels.flat();
  const level = (sign: string) => levels.findIndex((group) => group.includes(sign));
  const methods = signs.map((sign) => `${sign}(other) { T.new("(%(this) ${sign.replace("%", "\\%")} %(other))") }`);
  const tracer = `class T {\nconstruct new(s) { _s = s }\ntoString { _s }\n${
    methods.join("\n")
  }\n}\nvar x = T.new("x")\n`;
  /** The last of the loosest operators is applied last. */
  function grouped(chain: string[]): string {
    if (chain.length === 0) return "x";
    const at = chain.map(level).lastIndexOf(Math.min(...chain.map(level)));
    return `(${grouped(chain.slice(0, at))} ${chain[at]} ${grouped(chain.slice(at + 1))})`;
  }
  await fc.assert(
    fc.property(fc.array(fc.constantFrom(...signs), { maxLength: 8 }), (chain) => {
      assert.deepEqual(printed(`${tracer}System.print(x ${chain.map((sign) => `${sign} x `).join("")})`), [
        grouped(chain),
      ]);
    }),
    { ...SEEDED, numRuns: 80 },
  );
});

Deno.test("any text crosses into Wren as its UTF-8, and comes back whole", async () => {
  await fc.assert(
    fc.property(fc.string({ unit: "binary" }), (rest) => {
      const text = `\ufeff${rest}`;
      assert.equal(fromJs(text), String.fromCharCode(...new TextEncoder().encode(text)));
      assert.equal(toJs(fromJs(text)), text);
    }),
    SEEDED,
  );
});
