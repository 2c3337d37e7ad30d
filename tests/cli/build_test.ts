import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { storykiln } from "../support/cli.ts";
import { PROJECT, tempFolder, writeFiles } from "../support/files.ts";
import { HELLO, readTree } from "../support/site.ts";

Deno.test("build writes a site, leaves the game alone, and keeps the site when the next build fails", async () => {
  using folder = tempFolder({ "007/scripts/main.narrat": HELLO["scripts/main.narrat"] });
  const build = () => storykiln(["build", "007", "--dest", "1.10"], { cwd: folder.path });
  assert.match((await build()).stderr, /^Wrote \d+ files \(\d+ kB\) to 1\.10 in[^]*not from a double click/);
  assert.deepEqual(Object.keys(readTree(join(folder.path, "007"))), ["scripts/main.narrat"]);
  const site = readTree(join(folder.path, "1.10"));
  assert.match(site["index.html"], /New game/);

  writeFiles(folder.path, { "007/scripts/main.narrat": "main:\n  jump nowhere\n" });
  const { code, stdout, stderr } = await build();
  assert.deepEqual([code, stdout], [1, ""]);
  assert.match(stderr, /^007\/scripts\/main\.narrat:2:\d+: error: .*\n {2}2 \| {3}jump nowhere\n.*\^/);
  assert.doesNotMatch(stderr, /^\s+at /m);
  assert.deepEqual(readTree(join(folder.path, "1.10")), site);
});

Deno.test("a _config.ts applies to its own folder, and not to another one that is named", async () => {
  using folder = tempFolder({
    "_config.ts": `import host from "#host";\nimport storykiln from "${pathToFileURL(PROJECT)}plugins/mod.ts";\n` +
      'export default host({ src: "story", dest: "www" }).use(storykiln({ pages: { gameUrls: ["/go/"] } }));',
    "story/scripts/main.narrat": HELLO["scripts/main.narrat"],
    "other/scripts/main.narrat": HELLO["scripts/main.narrat"],
  });
  await storykiln(["build", "other"], { cwd: folder.path });
  assert.ok(existsSync(join(folder.path, "_site/index.html")));
  await storykiln(["build", folder.path]);
  assert.ok(existsSync(join(folder.path, "www/go/index.html")));
});

Deno.test("a _config.ts that cannot run is a diagnostic", async () => {
  using game = tempFolder({ ...HELLO, "_config.ts": "\nmissing();" });
  const { code, stderr } = await storykiln(["build"], { cwd: game.path });
  assert.equal(code, 1);
  assert.match(stderr, /^_config\.ts:2:1: error: The file cannot be run: missing is not defined/);
});

Deno.test("a wrong call is one line and exit code 2, and changes nothing", async () => {
  using game = tempFolder({ ...HELLO, "mine/notes.txt": "mine" });
  const before = readTree(game.path);
  const cases: [string[], RegExp][] = [
    [[], /Give a command/],
    [["biuld"], /There is no command "biuld"\. Did you mean "build"\?/],
    [["build", "content"], /There is no folder "content"/],
    [["build", "mine/notes.txt"], /is a file/],
    [["build", ".", "5"], /Unexpected argument "5"/],
    [["build", ".", "--fast"], /Unknown option `--fast`/],
    [["build", ".", "--dest", ""], /--dest needs a value/],
    [["build", ".", "--dest", "."], /it holds the game/],
    [["build", ".", "--dest", "mine"], /it holds "notes.txt", which Storykiln did not write/],
    [["build", ".", "--strict", "--lenient"], /contradict/],
    [["serve", ".", "--port", "1.5"], /--port needs a whole number, not "1.5"/],
  ];
  await Promise.all(cases.map(async ([args, message]) => {
    const { code, stderr } = await storykiln(args, { cwd: game.path });
    assert.match(stderr, /^storykiln: .*\n$/);
    assert.match(stderr, message);
    assert.equal(code, 2);
  }));
  assert.deepEqual(readTree(game.path), before);
});

Deno.test("under deno task, a path means what it meant where it was typed", async () => {
  using folder = tempFolder({ "game/scripts/main.narrat": HELLO["scripts/main.narrat"] });
  const args = ["task", "--config", join(PROJECT, "deno.json"), "storykiln", "build", "game", "--dest", "out"];
  const { INIT_CWD: _, ...env } = Deno.env.toObject();
  await new Deno.Command(Deno.execPath(), { args, cwd: folder.path, env, clearEnv: true }).output();
  assert.ok(existsSync(join(folder.path, "out/index.html")));
});

Deno.test("a command that names no folder says so where there is no game", async () => {
  const script = HELLO["scripts/main.narrat"];
  using home = tempFolder({
    "my game/scripts/main.narrat": script,
    "my game/public/img/a.txt": "",
    "other/notes.txt": "",
    "other/scripts/loose/main.narrat": script,
  });
  const cases: [string, number, RegExp][] = [
    [".", 2, /^storykiln: There is no game in this folder\..* Did you mean "my game"\?\n$/],
    ["my game/scripts", 2, /a part of the game in "\.\."\. Run the command there/],
    ["my game/public/img", 2, /a part of the game in "\.\..\.\."/],
    ["other/scripts/loose", 0, /^0 errors, 0 warnings/],
  ];
  using empty = tempFolder();
  cases.push([empty.path, 2, /There is no game in this folder\..* "storykiln new DIR" starts one/]);
  await Promise.all(cases.map(async ([folder, exitCode, message]) => {
    const { code, stderr } = await storykiln(["check"], { cwd: resolve(home.path, folder) });
    assert.match(stderr, message);
    assert.equal(code, exitCode);
  }));
});
