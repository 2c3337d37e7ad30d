import assert from "node:assert/strict";
import { readWren } from "../../../src/build/wren/code_facts.ts";

Deno.test("Wren's strings, names and calls are read, and its comments are not", () => {
  const facts = readWren(`// "line" a.no
    /* "block" /* nested */ b.no */
    var path = "img/%(_kind + "é%(1)")_%(2).png // c"
    World.
      turn.abs("""raw "d" """)`);
  assert.deepEqual([...facts.strings], ["é${}", "img/${}_${}.png // c", 'raw "d" ']);
  assert.deepEqual([...facts.names], ["path", "_kind", "World", "turn", "abs"]);
  assert.deepEqual([...facts.calledMethods], ["turn", "abs"]);
});
