import assert from "node:assert/strict";
import { appendFileSync, cpSync, existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { storykiln } from "./support/cli.ts";
import { PROJECT, tempFolder, writeFiles } from "./support/files.ts";
import { readTree, renderGame } from "./support/site.ts";

const GUIDE = readFileSync(join(PROJECT, "docs/architecture.md"), "utf8");

/** The guide leaves the text of a plugin to the manual, so this is the least that one of our own needs. */
const PLUGIN = [
  [
    "plugins/command_list.ts",
    `import { afterStage } from "../src/build/pipeline.ts";
    export default ({ file = "commands.txt" } = {}) => (site) =>
      afterStage(site, "scripts", ({ compiled, files }) => files.set(file, [...compiled.keywords].join("\\n")));`,
  ],
  ["plugins/all.ts", 'export { default as commandList } from "./command_list.ts";\n'],
];

const GAME = {
  "config/stage.yaml": "transitions: { soft: { kind: iris, rim: 0.5 } }",
  "scripts/main.narrat":
    'main:\n  bg none iris 800\n  bg none soft\n  set data.n (count_words "a b c")\n  "%{$data.n} words."\n',
  "_config.ts": `import host from "#host";
    import storykiln, { commandList } from "storykiln";
    export default host().use(storykiln({ commandList: { file: "used.txt" } })).use(commandList());`,
};

/** The code blocks under a heading of the guide, each with the file that its first line names. */
function blocksUnder(heading: string): [path: string, code: string][] {
  const [section] = GUIDE.split(`\n### ${heading}\n`)[1].split("\n#");
  return [...section.matchAll(/^```\w+\n\/[/*] (\S+)[^\n]*\n([^]*?)^```/gm)].map(([, path, code]) => [path, code]);
}

Deno.test("a command, a transition, a feature and a plugin each take the new files and the one line that the guide shows", async () => {
  using game = tempFolder(GAME);
  const lacking = (await renderGame(game.path)).diagnostics.map(({ code }) => code);
  for (const code of ["unknown-command", "unknown-transition", "invalid-config"]) {
    assert.ok(lacking.includes(code), code);
  }

  using copy = tempFolder();
  for (const name of ["src", "plugins", "deno.json", "deno.lock", "package.json"]) {
    cpSync(join(PROJECT, name), join(copy.path, name), { recursive: true });
  }
  const examples = ["A script command", "A transition", "A player feature"].map(blocksUnder);
  assert.equal(examples.flat().length, GUIDE.match(/^```\w/gm)!.length);
  for (const blocks of [...examples, PLUGIN]) {
    const [added, [list, line]] = [blocks.slice(0, -1), blocks.at(-1)!];
    const isNew = added.every(([file]) => !existsSync(join(PROJECT, file)));
    const folders = new Set(added.map(([file]) => dirname(file)));
    assert.deepEqual([isNew, folders.size, existsSync(join(PROJECT, list)), line.trim().split("\n").length], [
      true,
      1,
      true,
      1,
    ]);
    assert.ok(added.length === 1 || !existsSync(join(PROJECT, [...folders][0])), "several files are one new folder");
    writeFiles(copy.path, Object.fromEntries(added));
    appendFileSync(join(copy.path, list), line);
  }

  const options = { cwd: game.path, project: copy.path };
  const built = await storykiln(["build", "--strict"], options);
  assert.equal(built.code, 0, built.stderr);
  const site = readTree(join(game.path, "_site"));
  assert.match(site["used.txt"], /^count_words$/m);
  assert.equal(site["commands.txt"], site["used.txt"]);
  const player = Object.keys(site).filter((path) => path.endsWith(".js")).map((path) => site[path]).join();
  for (const part of ["count_words", "word-count", "radial-gradient(circle at center,"]) {
    assert.ok(player.includes(part), part);
  }
  assert.match(
    Object.keys(site).filter((path) => path.endsWith(".css")).map((path) => site[path]).join(),
    /\.word-count\{/,
  );
  assert.match((await storykiln(["play", "--json"], options)).stdout, /"say":"3 words\."/);

  writeFiles(game.path, {
    "config/stage.yaml": "transitions: { soft: { kind: iris, rim: 5 } }",
    "scripts/main.narrat": 'main:\n  bg none irs\n  count_words "a" "b"\n',
  });
  const { stdout } = await storykiln(["check", "--json"], options);
  assert.deepEqual(JSON.parse(stdout).map(({ message }: { message: string }) => message), [
    "stage.transitions.soft.rim must be from 0 to 1, but is 5.",
    'Unknown transition "irs". Did you mean "iris"?',
    '"count_words" takes 1 argument, but got 2. Write: count_words text',
  ]);
});
