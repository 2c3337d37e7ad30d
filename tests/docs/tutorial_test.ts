import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { storykiln } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { readTree } from "../support/site.ts";
import { type Block, blocksOf, commandsOf, storykilnArgs, TUTORIAL } from "./manual.ts";

function patched(folder: string, { at, path, text }: Block) {
  const lines = text.split("\n").slice(1, -1);
  const [before, after] = ["+", "-"].map((sign) =>
    lines.filter((line) => !line.startsWith(sign)).map((line) => `${line.slice(1)}\n`).join("")
  );
  const parts = readFileSync(join(folder, path!), "utf8").split(before);
  assert.equal(parts.length, 2, `${at}: the lines to change must stand once in ${path}.`);
  return parts.join(after);
}

/** A command prints each line that its block shows, and fails only if one of them is an error. */
async function run(args: string[], cwd: string, { at, kind, text }: Block) {
  const { code, stdout, stderr } = await storykiln(args, { cwd });
  const output = stdout + stderr;
  const shown = kind === "console" ? text.trim().split("\n").slice(1) : [];
  assert.equal(code, shown.some((line) => line.includes(": error: ")) ? 1 : 0, `${at}:\n${output}`);
  for (const line of shown) assert.ok(output.includes(line), `${at}: "${line}" is not in:\n${output}`);
}

Deno.test("the tutorial leads from a clone to a published site", async () => {
  using home = tempFolder({ "storykiln/.keep": "" });
  let cwd = join(home.path, "storykiln");
  for (const block of blocksOf(TUTORIAL)) {
    assert.ok(block.path || commandsOf(block).length > 0, `${block.at} is neither a file nor commands.`);
    if (block.path) writeFiles(cwd, { [block.path]: block.kind === "diff" ? patched(cwd, block) : block.text });
    for (const words of commandsOf(block)) {
      const args = storykilnArgs(words);
      if (words[0] === "cd") cwd = join(cwd, words[1]);
      // Installing is the subject of tests/package/, and serving that of the tests of live editing.
      else if (args && args[0] !== "serve") await run(args, cwd, block);
    }
  }
  const site = Object.values(readTree(join(cwd, "_site"))).join("\n");
  for (const text of ["<title>Lighthouse", "What do we do?", "A coil of wet rope.", "La lampe s'est"]) {
    assert.ok(site.includes(text), `The site lacks "${text}".`);
  }
  assert.ok(existsSync(join(cwd, "lighthouse.zip")));
});
