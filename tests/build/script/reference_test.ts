import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { commandReference, REFERENCE_FILE } from "../../../tools/command_reference.ts";

Deno.test("the command reference is up to date with the table (deno task docs writes it)", () => {
  assert.equal(readFileSync(REFERENCE_FILE, "utf8").replaceAll("\r\n", "\n"), commandReference());
});
