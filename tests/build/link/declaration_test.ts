import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { FEATURES } from "../../../src/build/link/features.ts";
import { parseParam } from "../../../src/build/script/signature.ts";
import { COMMAND_GROUPS } from "../../../src/engine/commands/mod.ts";
import type { Files } from "../../support/files.ts";
import { siteOf, textOf } from "../../support/site.ts";

const COMMANDS = Object.assign({}, ...COMMAND_GROUPS.map(({ commands }) => commands));

/** The names of the player's files, which carry a hash of their content, and the config that the page holds. */
async function playerOf(files: Files) {
  const site = await siteOf(files);
  const [, manifest] = textOf(site, "index.html").match(/type="application\/json"[^>]*>(.*?)<\/script>/s)!;
  return { files: [...site.keys()].filter((path) => path.startsWith("player/")), config: JSON.parse(manifest).config };
}

Deno.test("what a line says changes neither the player nor the config that a page carries", async () => {
  const saying = (line: string) => playerOf({ "scripts/main.narrat": `main:\n  "${line}" // ${line}` });
  const plain = await saying("Hello.");
  assert.ok(plain.files.length >= 2);
  for (const key of ["animations", "tooltips", "achievements", "skillChecks", "macros"]) {
    assert.ok(key in plain.config, key);
  }
  assert.deepEqual(await saying("The config has <color gold>@@bread</color>, a world and a game."), plain);
});

Deno.test("every declaration names files, keywords and types of argument that exist", () => {
  const types = Object.values<{ params: string[] }>(COMMANDS).flatMap(({ params }) =>
    params.flatMap((param) => parseParam(param).types)
  );
  for (const { module, styles = [], keywords = [], fileArguments = {} } of FEATURES) {
    for (const file of [module, ...styles.map((sheet) => new URL(sheet, module))]) {
      assert.ok(existsSync(file), file.href);
    }
    for (const keyword of keywords) assert.ok(keyword in COMMANDS, keyword);
    for (const type of Object.keys(fileArguments)) assert.ok(types.includes(type), type);
  }
});
