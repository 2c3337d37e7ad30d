import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { Report } from "../../../src/build/source/diagnostics.ts";
import { decodeText, positionAt, readText } from "../../../src/build/source/text.ts";
import { tempFolder } from "../../support/files.ts";

Deno.test("marks, UTF-16 and line ends do not change a text", () => {
  const report = new Report();
  for (const text of ["a\né\n", "\ufeffa\r\né\r\n", "a\ré\r"]) {
    for (const bytes of [Buffer.from(text), Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()]) {
      assert.equal(decodeText(bytes, "f", report), "a\né\n");
    }
  }
  assert.deepEqual(report.diagnostics, []);
});

Deno.test("Windows-1252 is read, with a warning at its first special letter", () => {
  const report = new Report();
  assert.equal(decodeText(Uint8Array.of(97, 10, 98, 0x80), "f", report), "a\nb€");
  assert.deepEqual(report.diagnostics.map((d) => [d.severity, d.line, d.column]), [["warning", 2, 2]]);
});

Deno.test("a stray byte in UTF-8 is reported, and spoils no other letter", () => {
  const report = new Report();
  assert.equal(decodeText(Uint8Array.of(...Buffer.from("éü\n"), 0xe9), "f", report), "éü\n\ufffd");
  assert.deepEqual(report.diagnostics.map((d) => [d.severity, d.line, d.column]), [["warning", 2, 1]]);
});

Deno.test("a missing or oversized file is refused", () => {
  using folder = tempFolder({ big: "abc" });
  assert.throws(() => readText(join(folder.path, "none"), new Report()), /there is no such file/);
  assert.throws(() => readText(join(folder.path, "big"), new Report(), { maxBytes: 2 }), /The file has 3 bytes/);
});

Deno.test("an offset becomes a line and a column", () => {
  assert.deepEqual(positionAt({ file: "f", text: "ab\ncd" }, 4), { file: "f", line: 2, column: 2 });
});
