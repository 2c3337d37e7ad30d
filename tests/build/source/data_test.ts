import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "fast-check";
import { Report } from "../../../src/build/source/diagnostics.ts";
import { MAX_DATA_DEPTH, readData } from "../../../src/build/source/mod.ts";
import { tempFolder } from "../../support/files.ts";

function read(text: string, name = "data.yaml"): { value: unknown; findings: string } {
  using folder = tempFolder({ [name]: text });
  const report = new Report();
  const value = readData(join(folder.path, name), report);
  return { value, findings: report.diagnostics.map((d) => `${d.line}:${d.column} ${d.message}`).join("\n") };
}

Deno.test("merge keys, dates and numbers are read as narrat reads them", () => {
  assert.deepEqual(read("a: &a { hp: 1, ok: yes }\nb: { hp: 1_000, <<: *a }\nday: 2020-02-03\nq: '2020-02-03'").value, {
    a: { hp: 1, ok: "yes" },
    b: { hp: 1000, ok: "yes" },
    day: "2020-02-03T00:00:00.000Z",
    q: "2020-02-03",
  });
});

Deno.test("faults in data are named at their place", () => {
  assert.equal(read("a: 1\na: 2").findings, '2:1 The key "a" is already on line 1.');
  assert.match(read("a:\n\tb: 1").findings, /^2:1 This line is indented with a tab/);
  assert.match(read("a: “Hi”").findings, /^1:4 The curly quote “/);
  assert.match(read('{\n  "a": “Hi”\n}', "data.json").findings, /^2:8 The curly quote “/);
  assert.match(read('{"a": 1\n "b": 2}', "data.json").findings, /^\d:\d+ This is not valid JSON/);
  assert.match(read("a:\u00a01\nb: 2").findings, /^1:3 This is a no-break/);
  assert.match(read("a:\n\u00a0\u00a0b: 2").findings, /^2:1 This is a no-break/);
  assert.match(read("```yaml\na: 1\n```").findings, /^1:1 A Markdown fence/);
  assert.match(read("a: *sigh").findings, /^1:4 The alias "\*sigh" has no anchor/);
  assert.match(read("a: &a [*a]").findings, /inside its own anchor/);
  assert.match(read("a: 1\n---\nb: 2").findings, /^2:1 A second document/);
  assert.equal(read("a: She said “hi”\n---\n").findings, "");
});

Deno.test("nesting and aliases past the limits are refused", () => {
  assert.equal(read("[".repeat(MAX_DATA_DEPTH) + "]".repeat(MAX_DATA_DEPTH)).findings, "");
  assert.match(read("[".repeat(1e6)).findings, /nested more than 200 levels/);
  const levels = Array.from({ length: 20 }, (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]`);
  assert.match(read(["k0: &k0 x", ...levels].join("\n")).findings, /stand for over 100000 values/);
});

Deno.test("any JSON comes back as it was written", async () => {
  const property = fc.property(fc.json({ stringUnit: "binary" }), (json) => {
    const value: unknown = JSON.parse(json);
    assert.deepEqual(read(JSON.stringify(value, null, "\t"), "data.json").value, value);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

Deno.test("any text gives a value or a finding", async () => {
  const piece = fc.constantFrom(..."\n\n  \t[]{},'\"#|>?!%“", "a", ": ", "- ", "&a ", "*a", "<<", "---");
  const property = fc.property(fc.array(piece, { maxLength: 14, size: "max" }), (pieces) => {
    const { value, findings } = read(pieces.join(""));
    return value !== undefined || findings !== "";
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
