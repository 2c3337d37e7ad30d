import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import type { Files } from "../../support/files.ts";
import { HELLO, siteOf } from "../../support/site.ts";
import { EVERY_PART } from "../../browser/world/every_part.ts";

Deno.test("a game without maps gets no code of the world", async () => {
  const names = ["imageSmoothingEnabled", "tileWidth", "playerGlide", "mapDidLoad", "onCollide", "occluders", "hitbox"];
  const namesIn = async (files: Files) => {
    const scripts = [...await siteOf(files)].filter(([path]) => path.endsWith(".js"));
    const code = scripts.map(([, content]) => Buffer.from(content).toString()).join();
    return names.filter((name) => code.includes(name));
  };
  assert.deepEqual(await namesIn(EVERY_PART), names);
  assert.deepEqual(await namesIn(HELLO), []);
});
