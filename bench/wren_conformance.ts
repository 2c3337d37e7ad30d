/** How many of Wren's own tests pass. docs/wren.md states the result. */
import { CHECKOUT, MOST_FAILED, runSuite, SUITES } from "../tests/build/wren/conformance.ts";
import { type Figure, Unavailable } from "./support/figures.ts";

export default function wrenConformance(): Figure[] {
  if (!CHECKOUT) throw new Unavailable("WREN_CHECKOUT names no checkout of Wren.");
  return SUITES.map((suite) => {
    const { total, failed } = runSuite(suite);
    const beside = { name: "all of them", value: total };
    const name = `Failed tests of ${suite.title}`;
    return { name, unit: "", value: failed.length, beside, target: { ratio: MOST_FAILED } };
  });
}
