import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { PROJECT } from "../../../support/files.ts";

Deno.test("an author's config and events file type-check, and their mistakes do not", () => {
  const { status, stderr } = spawnSync(Deno.execPath(), ["check", "tests/build/maps/objects/typed_sample.ts"], {
    cwd: PROJECT,
  });
  assert.equal(status, 0, String(stderr));
});
