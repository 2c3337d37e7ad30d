import assert from "node:assert/strict";
import { join } from "node:path";
import { Report } from "../../../src/build/source/diagnostics.ts";
import { readData } from "../../../src/build/source/mod.ts";
import { Suggestions } from "../../../src/build/source/suggest.ts";
import { tempFolder } from "../../support/files.ts";
import { load, loadSections } from "./load.ts";

Deno.test("audio events and hotkey actions are checked", () => {
  const { findings } = loadSections({
    audio: "audioTriggers: { onItemUse: a, onPressStart: a }",
    common: "hotkeys: { autoplay: p, skip: false, menu: true }",
  });
  assert.deepEqual(findings, [
    'config/audio.yaml:1:18 warning: Unknown key "onItemUse" in audio.audioTriggers. Did you mean "onItemUsed"?',
    'config/common.yaml:1:12 warning: Unknown key "autoplay" in common.hotkeys. Did you mean "autoPlay"?',
  ]);
});

Deno.test("YAML faults that do not follow from each other are all reported", () => {
  const lines = (common: string): string[] => loadSections({ common }).findings.map((one) => one.split(":")[1]).sort();
  assert.deepEqual(lines("a: Act 1: Dawn\nb: fine\nc: @empty\nd: Act 2: Dusk\n"), ["1", "3", "4"]);
  assert.equal(lines("a: [1\nb: 2\nc: 3\nd: @x\n").length, 1);
});

Deno.test("a binary file is refused with one finding", () => {
  assert.deepEqual(load({ "scripts/main.narrat": "PK\x03\x04\0\0\nmore\nlines" }).findings, [
    "scripts/main.narrat:1:1 error: The file holds NUL bytes, so it is not text. Save it as UTF-8.",
  ]);
});

Deno.test("large JSON is read like small JSON, faults and depth included", () => {
  const list = JSON.stringify(Array(30_000).fill("abc"));
  const deep = "[".repeat(60_000) + "]".repeat(60_000);
  using folder = tempFolder({ "good.json": list, "bad.json": `{"a": ${list},\n"b" 1}`, "deep.json": deep });
  const report = new Report();
  const [good] = ["good", "bad", "deep"].map((name) => readData(join(folder.path, `${name}.json`), report));
  assert.deepEqual(good, JSON.parse(list));
  assert.deepEqual(report.diagnostics.map(({ code, line }) => [code, line]), [["syntax", 2], ["too-deep", 1]]);
});

Deno.test("suggestions end once a run has compared millions of names", () => {
  const suggestions = new Suggestions();
  assert.equal(suggestions.for("graden", Array(2_000_000).fill("x"), ["garden"]), ' Did you mean "garden"?');
  assert.equal(suggestions.for("graden", ["garden"]), "");
});

Deno.test("a value in needless quotes or in full-width letters is told its fix", () => {
  const { findings } = loadSections({
    publish: 'imageQuality: "80"\noffline: "true"\noptimizeImages: "80"',
    stage: "transitions: { slow: { kind: ｆａｄｅ } }",
  });
  const hints = findings.map((finding) => finding.replace(/.*but is "[^"]*"\./, ""));
  assert.deepEqual(hints.sort(), ["", ' Did you mean "fade"?', " Leave out the quotes.", " Leave out the quotes."]);
});
