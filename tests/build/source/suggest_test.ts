import assert from "node:assert/strict";
import { didYouMean } from "../../../src/build/source/suggest.ts";

Deno.test("the nearest name is offered, whatever its case", () => {
  assert.equal(didYouMean("graden", ["warden", "garden"]), ' Did you mean "garden"?');
  assert.equal(didYouMean("MAIN", ["main"]), ' Did you mean "main"?');
});

Deno.test("neither a distant name nor the same one is offered", () => {
  assert.equal(didYouMean("cat", ["dog", "cat"]), "");
});
