import assert from "node:assert/strict";
import { CHECKOUT, MOST_FAILED, runSuite, SUITES } from "./conformance.ts";

for (const suite of SUITES) {
  Deno.test(`at least 95% pass of Wren's tests of ${suite.title}`, { ignore: !CHECKOUT }, () => {
    const { total, failed } = runSuite(suite);
    console.log([`${total - failed.length} of ${total} pass`, ...failed].join("\n"));
    assert.ok(total > 0 && failed.length <= total * MOST_FAILED);
  });
}
