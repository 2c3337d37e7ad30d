import assert from "node:assert/strict";
import { formatStat } from "../../src/player/features/hud/mod.tsx";

const stat = { name: "Gold", startingValue: 0 };

Deno.test("a stat has its prefix, suffix and decimals", () => {
  assert.equal(formatStat({ ...stat, prefix: "~", suffix: " g", decimals: 0 }, 1234.6), "~1235 g");
});

Deno.test("a stat with a unit that the browser does not know is shown as a plain number", () => {
  assert.equal(formatStat({ ...stat, formatting: { style: "unit", unit: "dragon" } }, 3), "3");
});
