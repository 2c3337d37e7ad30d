import assert from "node:assert/strict";
import { formatStat } from "../../src/player/features/hud/mod.tsx";

const stat = { name: "Gold", startingValue: 0 };

Deno.test("a stat is rounded down to its decimals, two unless set, and gets no trailing zeros", () => {
  const shown = [[1234.6, 0], [1.999], [0.29], [3, 1], [0.123456, 5]];
  assert.deepEqual(
    shown.map(([value, decimals]) => formatStat({ ...stat, decimals }, value, "en-US")),
    ["1,234", "1.99", "0.29", "3", "0.12345"],
  );
});

Deno.test("a stat can be money, a percentage or a measure, in dollars and days unless set", () => {
  const formats = [
    { style: "currency" },
    { style: "currency", currency: "EUR" },
    { style: "percent" },
    { style: "unit" },
    { style: "unit", unit: "liter" },
  ] as const;
  assert.deepEqual(
    formats.map((formatting) => formatStat({ ...stat, formatting }, 2.5, "en-US")),
    ["$2.50", "€2.50", "250%", "2.5 days", "2.5 L"],
  );
});

Deno.test("a stat with a unit that the browser does not know is shown as a plain number", () => {
  assert.equal(formatStat({ ...stat, formatting: { style: "unit", unit: "dragon" } }, 3), "3");
});
