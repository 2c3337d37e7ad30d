/** Installs Storykiln as an author does. npm needs its registry, or a cache that has the packages. */
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { TYPESCRIPT } from "../../tools/pack/compile.js";
import { example } from "../docs/manual.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { HELLO, readTree } from "../support/site.ts";
import { nodeOnlyMachine } from "./support.ts";

const CONFIG = `
import host from "#host";
import storykiln, { allLayers, type Options, type Tiled } from "storykiln";
import { defineCommand } from "storykiln/commands";
import { maps } from "storykiln/plugins";
import type { ObjectConfig } from "storykiln/world";

export const jar: ObjectConfig = { state: { coins: 3 } };
// @ts-expect-error The types are real ones.
export const wrong: Options = { config: { strictness: "loose" } };
// @ts-expect-error So are these.
defineCommand({ params: ["amount: number"], run: (_game, amount: string) => amount });

function afterImport(map: Tiled.TileMap): void {
  console.log(typeof maps, allLayers(map).map(({ name }) => name).join());
}
export default host({ dest: "out" }).use(storykiln({ maps: { afterImport } }));
`;

/** Each line that is marked is a mistake that the types must catch. */
const PLUGIN_TYPES = `
import { afterStage, startOf } from "storykiln/plugins";
import type { Diagnostic, GameBuild, Page, Plugin, Position, Report, Site, StageName } from "storykiln/plugins";

export function use(site: Site, stage: StageName, report: Report): [Diagnostic[], Page[], Position, Plugin] {
  // @ts-expect-error
  afterStage(site, "script", () => {});
  // @ts-expect-error
  afterStage({}, stage, () => {});
  afterStage(site, stage, async (build) => {
    const { root, dry, serving }: GameBuild = build;
    [root, dry, serving] satisfies [string, boolean | undefined, boolean | undefined];
    // @ts-expect-error
    build.compiled.keywords;
    // @ts-expect-error
    build.compiled?.keywords.has(1);
    // @ts-expect-error
    build.files.set("a.txt", 1);
    // @ts-expect-error
    build.report.warn(root, "code", "message");
  });
  return [report.diagnostics, site.pages, startOf("a"), () => {}];
}
`;

Deno.test("Storykiln installs on a machine with only Node", async (t) => {
  using home = tempFolder({ "packed/package.json": '{ "type": "commonjs" }', "git/package.json": "{}" });
  const [source, packed, git] = ["source", "packed", "git"].map((name) => join(home.path, name));
  const { start, run, succeed, clone } = nodeOnlyMachine(home.path);
  const npx = ["npx", "--no", "--", "storykiln"];
  const installed = ["node", join(packed, "node_modules/.bin/storykiln")];
  const read = (...path: string[]) => readFileSync(join(...path), "utf8");
  await clone(source);
  const file = (await succeed(source, ["npm", "pack"])).trim().split("\n").at(-1)!;
  await Promise.all([
    succeed(packed, ["npm", "install", "--ignore-scripts", join(source, file)]),
    succeed(git, ["npm", "install", `git+${pathToFileURL(source)}`]),
  ]);

  await t.step("from either source, it starts a game whose typed _config.ts imports the package", async () => {
    await Promise.all([packed, git].map(async (project) => {
      const game = join(project, "my game");
      await succeed(project, [...npx, "new", "my game", "--template", "tiled"]);
      writeFiles(game, { "_config.ts": CONFIG });
      assert.equal(await succeed(game, [...npx, "build", "--strict"]), "function Ground,Details,Objects\n");
      assert.match(read(game, "out/index.html"), /<title>My Game<\/title>/);
      assert.match(await succeed(game, ["npm", "test"]), /1 of 1 walkthrough passed/);
      assert.match(read(game, ".gitignore"), /node_modules/);
      const tsc = ["tsc", "--noEmit", "--strict", "--module", "nodenext", "_config.ts"];
      await succeed(game, ["npx", "--yes", "--package", TYPESCRIPT, "--", ...tsc]);
    }));
    const types = Object.entries(readTree(join(git, "node_modules/storykiln/dist"))).filter(([path]) =>
      /ts$/.test(path)
    );
    assert.deepEqual(types.filter(([, text]) => /[:<] ?any[;,>[)]/.test(text)).map(([path]) => path), []);
    const specifier = (project: string) => JSON.parse(read(project, "my game/package.json")).devDependencies.storykiln;
    assert.equal(specifier(git), `git+${pathToFileURL(source)}`);
    assert.equal(specifier(packed), `file:vendor/${file}`);
    assert.deepEqual(readFileSync(join(packed, "my game/vendor", file)), readFileSync(join(source, file)));
  });

  await t.step("the manual's plugin runs and type-checks, and a wrong use of the hooks does not", async () => {
    const game = join(packed, "plugin");
    const recipe = Object.fromEntries(
      ["_command_list.ts", "_config.ts"].map((path) => [path, example("docs/lume.md", path)]),
    );
    writeFiles(game, {
      ...recipe,
      "_types.ts": PLUGIN_TYPES,
      "package.json": '{ "type": "module", "imports": { "#host": "storykiln/host" } }',
      "scripts/main.narrat": 'main:\n  set data.n (max 1 2)\n  "Hi."\n',
    });
    const tsc = ["tsc", "--noEmit", "--strict", "--module", "nodenext", "--allowImportingTsExtensions"];
    await Promise.all([
      succeed(game, [...installed, "build", "--strict"]),
      succeed(game, ["npx", "--yes", "--package", TYPESCRIPT, "--", ...tsc, "_config.ts", "_types.ts"]),
    ]);
    const keywords = read(game, "_site/used.txt").split("\n");
    assert.deepEqual(["max", "min", "set"].filter((keyword) => keywords.includes(keyword)), ["max", "set"]);

    writeFiles(game, { "scripts/main.narrat": 'main:\n  log "here"\n  "Hi."\n' });
    const { code, stdout, stderr } = await run(game, [...installed, "check", "--strict"]);
    assert.match(stdout + stderr, /_config\.ts:1:1.*The game uses "log"\./);
    assert.equal(code, 1);
  });

  await t.step("it writes the checkout's bytes and nothing else, whatever configures the author's code", async () => {
    const configs = {
      "deno.json": "{",
      "package.json": "{",
      "tsconfig.json": '{"compilerOptions":{"jsx":"preserve"}}',
    };
    using project = tempFolder(configs);
    cpSync(join(source, "content"), join(project.path, "content"), { recursive: true });
    await Promise.all([
      succeed(project.path, [...installed, "build"]),
      promisify(execFile)(Deno.execPath(), ["task", "build"], { cwd: source }),
    ]);
    const [site, expected] = [join(project.path, "_site"), join(source, "_site")].map(readTree);
    assert.deepEqual(Object.keys(site), Object.keys(expected));
    assert.deepEqual(Object.keys(site).filter((path) => site[path] !== expected[path]), []);
    assert.deepEqual(readdirSync(project.path).sort(), ["_site", "content", ...Object.keys(configs)]);
    assert.deepEqual(readdirSync(join(home.path, "deno/npm")), [], "Deno fetched packages of its own.");
  });

  await t.step("input and exit codes pass through", async () => {
    using game = tempFolder({ "scripts/a.narrat": 'main:\n  set data.a (text_field "Who?")\n  "Hi, %{$data.a}."\n' });
    assert.match(await succeed(game.path, [...installed, "play"], "Ada\n"), /Hi, Ada\./);
    writeFiles(game.path, { "scripts/a.narrat": "main:\n  jump nowhere\n" });
    assert.equal((await run(game.path, [...installed, "check"])).code, 1);
    assert.equal((await run(game.path, [...installed, "chekc"])).code, 2);
    const { version } = JSON.parse(read(source, "package.json"));
    assert.ok((await succeed(game.path, [...installed, "--version"])).includes(version));
  });

  await t.step("it serves a game, and a signal ends the server", async () => {
    using game = tempFolder(HELLO);
    const server = start(game.path, [...installed, "serve", "--port", "0"]);
    const closed = once(server, "close");
    let url: string;
    try {
      url = String(await Promise.race([once(server.stdout, "data"), closed])).match(/http:\S+/)![0];
      assert.match(await (await fetch(url)).text(), /New game/);
    } finally {
      server.kill("SIGTERM");
      await closed;
    }
    await assert.rejects(fetch(url));
  });

  await t.step("it serves an editor", async () => {
    using game = tempFolder({ "scripts/a.narrat": "main:\n  jump nowhere\n" });
    const server = start(game.path, [...installed, "lsp"]);
    const closed = once(server, "close");
    const send = (message: object) => {
      const body = JSON.stringify({ jsonrpc: "2.0", ...message });
      server.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
    };
    const uri = pathToFileURL(join(game.path, "scripts/a.narrat")).href;
    const textDocument = { uri, languageId: "narrat", version: 1, text: read(game.path, "scripts/a.narrat") };
    send({ id: 1, method: "initialize", params: { processId: null, rootUri: null, capabilities: {} } });
    send({ method: "initialized", params: {} });
    send({ method: "textDocument/didOpen", params: { textDocument } });
    const patience = setTimeout(() => server.kill(), 60_000);
    let heard = "";
    for await (const chunk of server.stdout) if (/"diagnostics":\[\{.*\}\]/.test(heard += chunk)) break;
    clearTimeout(patience);
    server.kill();
    await closed;
    assert.match(heard, /^Content-Length.*publishDiagnostics.*nowhere/s);
  });
});
