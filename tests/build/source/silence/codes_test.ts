import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CODES } from "../../../../src/build/source/silence/codes.ts";
import { NAME_TYPES } from "../../../../src/engine/commands/table.ts";
import { PROJECT } from "../../../support/files.ts";

const SOURCE = [
  "plugins",
  "src/build",
  "src/cli",
  "src/host",
  "src/lsp",
  "src/headless/update",
  "src/headless/walkthrough",
  "src/player/features",
]
  .flatMap((folder) =>
    readdirSync(join(PROJECT, folder), { recursive: true }).map((path) => join(PROJECT, folder, `${path}`))
  )
  .filter((file) => file.endsWith(".ts") && !file.endsWith(join("silence", "codes.ts")))
  .map((file) => readFileSync(file, "utf8")).join("\n");

const CODE = '"([a-z]+(?:-[a-z]+)*)"';
const ARGUMENT = String.raw`(?:[^,(){}]|[({](?:[^(){}]|[({](?:[^(){}]|\([^()]*\))*[)}])*[)}])+`;
const all = (pattern: string) => [...SOURCE.matchAll(new RegExp(pattern, "g"))].map(([, code]) => code);

/** The codes that the source reports: as the argument of a call, under the key `code`, or passed on by a helper. */
const written = new Set([
  ...all(String.raw`(?:\.(?:warn|hint|error|fatal|fail\w*)|report\[[^\]]+\]|ContentError)\(${ARGUMENT},\s*${CODE},`),
  ...all(String.raw`\bcode: ${CODE}`),
  ...all(String.raw`\b(?:warn|tell)\(\s*${CODE},`),
  ...all(String.raw`const \[code, \w+\] = [^;"]*${CODE}`),
  ...all('"((?:unknown|bad|duplicate|missing|invalid|unused|tag)-[a-z-]+)"'),
  ...[...NAME_TYPES, ...all(String.raw`expect\("\w+", ${CODE}`)].map((noun) => `unknown-${noun}`),
  // These nouns are computed where config names a file.
  ...["font", "mask", "shader"].map((noun) => `missing-${noun}`),
  ...all(String.raw`files\.check\(${ARGUMENT}, ${CODE}`).map((noun) => `missing-${noun}`),
]);

Deno.test("every code that the source reports is in the list of codes", () => {
  const unlisted = [...written.difference(CODES)].sort();
  assert.deepEqual(unlisted, [], `Add ${unlisted.join(", ")} to src/build/source/silence/codes.ts.`);
});

Deno.test("the list of codes holds none that the source has dropped", () => {
  assert.deepEqual([...CODES.difference(written)], []);
});
