/** Draws maps as `storykiln render` does, and compares them with the pictures that Tiled draws. */
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import renderCommand from "../../src/cli/render.ts";
import { hasShared, SHARED, tempFolder } from "../support/files.ts";
import { decode, differingPixels } from "../support/pictures.ts";

const MAPS = join(SHARED, "conformance/maps");

/** Every other picture is identical. */
const EXCEPTIONS: Record<string, { rounding: number; strays?: number }> = {
  "generated/groups-opacity-tint/map.tmx": { rounding: 3 },
  "sewers.tmx": { rounding: 3 },
  "isometric_grass_and_water.tmx": { rounding: 3 },
  "isometric_staggered_grass_and_water.tmx": { rounding: 3 },
  "test_hexagonal_tile_60x60x30.tmx": { rounding: 3, strays: 100 },
};

const files = hasShared ? readdirSync(MAPS, { recursive: true, encoding: "utf8" }).sort() : [];
for (const file of files.filter((name) => /\.tm[xj]$/.test(name))) {
  const expected = join(MAPS, file.replace(/tm[xj]$/, "expected.png"));
  if (!existsSync(expected)) continue;
  Deno.test(`${file}, drawn from its baked form, looks as in Tiled`, async () => {
    using folder = tempFolder();
    const out = join(folder.path, "map.png");
    assert.equal(await renderCommand(join(MAPS, file), { out, objects: false }), 0);
    const { rounding = 0, strays = 0 } = EXCEPTIONS[file.replaceAll("\\", "/")] ?? {};
    const wrong = differingPixels(await decode(out), await decode(expected), rounding);
    assert.ok(wrong <= strays, `${wrong} pixels differ`);
  });
}
