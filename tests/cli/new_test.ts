import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, readlinkSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import newGame from "../../src/cli/new.ts";
import { UsageError } from "../../src/cli/support/usage.ts";
import { TEMPLATES } from "../../src/cli/starter/files.ts";
import { originOf } from "../../src/cli/starter/origin.ts";
import { storykiln } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { HELLO, readTree, renderGame } from "../support/site.ts";

/** Gives what the command said. */
function start(dir: string, template?: string): string {
  const [said, { error }] = [[] as string[], console];
  console.error = (text) => said.push(text);
  try {
    assert.equal(newGame(dir, { template }), 0);
  } finally {
    console.error = error;
  }
  return said.join("\n");
}

const refuses = (dir: string, template: string, message: RegExp) =>
  assert.throws(() => start(dir, template), (error) => error instanceof UsageError && message.test(error.message));

for (const template of TEMPLATES) {
  Deno.test(`the ${template} template builds without a warning, and a playtest in its folder reaches all of it`, async () => {
    using game = tempFolder();
    start(game.path, template);
    writeFiles(game.path, {
      "node_modules/a/b.md": "A page?",
      "node_modules/a/scripts/c.narrat": "?",
      "_site/d.md": "",
    });
    const { files, diagnostics } = await renderGame(game.path, "strict");
    assert.deepEqual(diagnostics, []);
    assert.deepEqual([...files!.keys()].filter((path) => path.endsWith(".html")), ["index.html"]);
    const { code, stdout, stderr } = await storykiln(["playtest", "--json"], { cwd: game.path });
    assert.equal(code, 0, stdout + stderr);
    const { coverage, faults } = JSON.parse(stdout);
    assert.deepEqual({ coverage, faults }, { coverage: 1, faults: [] });
  });
}

Deno.test("a new game has what git, npm, editors and GitHub Pages need", () => {
  using folder = tempFolder();
  start(join(folder.path, "a/b"));
  const files = readTree(join(folder.path, "a/b"));
  assert.match(files[".gitignore"], /^_site\/\nnode_modules\/$/m);
  assert.ok(JSON.parse(files[".vscode/settings.json"])["yaml.schemas"]);
  assert.equal(JSON.parse(files["package.json"]).scripts.build, "storykiln build");
  const { build, deploy } = parse(files[".github/workflows/pages.yml"]).jobs;
  const commands = build.steps.flatMap(({ run = "" }) => run.match(/storykiln (.*)/)?.[1] ?? []);
  assert.deepEqual(commands, ['check --strict ${PUBLISHED:+--since "$PUBLISHED"}', "playtest", "build"]);
  assert.equal(build.steps.at(-1).with.path, "_site");
  assert.deepEqual([deploy.needs, deploy.permissions], ["build", { pages: "write", "id-token": "write" }]);
});

Deno.test("any folder name gives a title, a name for npm, and saves that no other game shares", () => {
  using folder = tempFolder();
  const names = [
    ["the-old_mill", "The Old Mill", "the-old-mill"],
    ["Café #2 & 'co'", "Café #2 & 'co'", "cafe-2-co"],
    ["007", "007", "007"],
    ["灯台", "灯台", "game"],
    ["_", "My Game", "game"],
  ];
  const ids = names.map(([name, title, slug]) => {
    const read = (path: string) => parse(readFileSync(join(folder.path, name, path), "utf8"));
    start(join(folder.path, name));
    assert.deepEqual([read("config/common.yaml").gameTitle, read("package.json").name], [title, slug]);
    return read("config/common.yaml").saveFileName;
  });
  assert.equal(new Set(ids).size, names.length);
});

Deno.test("new keeps files, folders and dangling links of the same name, and says so", () => {
  using game = tempFolder({ "README.md": "Mine.", "package.json/a": "" });
  symlinkSync("nowhere", join(game.path, ".gitignore"));
  const kept = start(game.path).match(/Kept as they were: (.*)\./)![1].split(", ");
  assert.deepEqual(kept.sort(), [".gitignore", "README.md", "package.json"]);
  assert.equal(readFileSync(join(game.path, "README.md"), "utf8"), "Mine.");
  assert.equal(readlinkSync(join(game.path, ".gitignore")), "nowhere");
  assert.ok(!existsSync(join(game.path, "nowhere")) && existsSync(join(game.path, "scripts/main.narrat")));
});

Deno.test("a folder that holds a game gets only the files around it, and only once", () => {
  using game = tempFolder({ "scripts/mine.narrat": HELLO["scripts/main.narrat"] });
  assert.match(start(game.path, "tiled"), /already holds a game/);
  const files = readTree(game.path);
  assert.deepEqual(Object.keys(files).filter((path) => /^(scripts|maps|config)/.test(path)), ["scripts/mine.narrat"]);
  assert.ok(".github/workflows/pages.yml" in files);
  assert.match(start(game.path), /Wrote 0 files/);
  assert.deepEqual(readTree(game.path), files);
});

Deno.test("new writes nothing for an unknown template, or if something is in the way of a folder", () => {
  using folder = tempFolder({ "a/public": "", file: "" });
  mkdirSync(join(folder.path, "b"));
  symlinkSync("nowhere", join(folder.path, "b/.github"));
  refuses(join(folder.path, "a"), "story", /public" is in the way of a folder/);
  refuses(join(folder.path, "b"), "story", /\.github" is in the way of a folder/);
  refuses(join(folder.path, "file/c"), "story", /file" is in the way of a folder/);
  refuses(join(folder.path, "d"), "tield", /no template "tield".*"tiled"/);
  assert.deepEqual(readdirSync(folder.path, { recursive: true }).sort(), ["a", "a/public", "b", "b/.github", "file"]);
});

Deno.test("a new game takes Storykiln from where this copy came from", () => {
  using project = tempFolder({ "packed/s.tgz": "", "checkout/.git": "" });
  const originFor = (specifier: string | undefined, at = "node_modules/storykiln") => {
    writeFiles(project.path, { "package.json": `\uFEFF${JSON.stringify({ dependencies: { storykiln: specifier } })}` });
    return originOf(join(project.path, at));
  };
  const remote = { specifier: "git+https://example.com/s.git#v1", isLocal: false };
  assert.deepEqual(originFor(remote.specifier), remote);
  assert.deepEqual(originFor(remote.specifier, "node_modules/.pnpm/storykiln@1/node_modules/storykiln"), remote);
  assert.deepEqual(originFor("git+https://me:token@example.com/s.git#v1"), remote);
  assert.deepEqual(originFor("git+file:///s"), { specifier: "git+file:///s", isLocal: true });
  assert.deepEqual(originFor("file:packed/s.tgz"), {
    specifier: "file:vendor/s.tgz",
    packed: { file: join(project.path, "packed/s.tgz"), path: "vendor/s.tgz" },
    isLocal: false,
  });
  assert.equal(originFor("file:gone.tgz"), undefined);
  assert.equal(originFor(undefined), undefined);
  const specifier = `git+${pathToFileURL(join(project.path, "checkout"))}`;
  assert.deepEqual(originFor(undefined, "checkout"), { specifier, isLocal: true });
});

Deno.test("a folder with a loose script is a game: it gets no second one, and needs no name", async () => {
  using folder = tempFolder({ "story.narrat": 'main:\n  "Hi."\n' });
  assert.match((await storykiln(["new", "."], { cwd: folder.path })).stderr, /already holds a game/);
  assert.equal((await storykiln(["check"], { cwd: folder.path })).stderr, "0 errors, 0 warnings\n");
});
