import assert from "node:assert/strict";
import * as fc from "fast-check";
import { detachedEntry } from "../../../src/build/link/entry.ts";
import { moduleUrl } from "../../../src/build/source/code/bundle.ts";
import { Call, GameModule, Import, loadPlan, OutsideBrowser } from "../../../src/build/source/code/plan.ts";
import * as records from "../../../src/engine/values/records.ts";

const RECORDS = "engine/values/records.ts";

const runPrinted = async (plan: unknown) =>
  (await import(moduleUrl(detachedEntry(plan)))).default({ [RECORDS]: records });

Deno.test("a plan gives the same value whether it is printed or loaded", async () => {
  const list = new GameModule("export default (...values) => values;");
  const { plan } = fc.letrec((tie) => ({
    plan: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.string({ unit: "grapheme" }), fc.integer(), fc.boolean(), fc.constant(null)),
      fc.constantFrom(new Import(RECORDS, "own"), new Import(RECORDS, "*"), list),
      fc.array(tie("plan"), { maxLength: 3 }),
      fc.array(tie("plan"), { maxLength: 3 }).map((args) => new Call(list, ...args)),
      fc.array(fc.tuple(fc.oneof(fc.string(), fc.constant("__proto__")), tie("plan")), { maxLength: 3 }).map(
        Object.fromEntries,
      ),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(plan, async (one) => assert.deepEqual(await runPrinted([one]), await loadPlan([one]))),
    { seed: 14 },
  );
});

Deno.test("a browser gets neither a source map nor what is meant for the terminal", async () => {
  const plan = new Call(new GameModule("export default (value) => value;", "\n// map"), new OutsideBrowser("terminal"));
  assert.deepEqual([await runPrinted(plan), await loadPlan(plan)], [undefined, "terminal"]);
  assert.ok(detachedEntry(plan).includes(JSON.stringify(moduleUrl("export default (value) => value;"))));
});
