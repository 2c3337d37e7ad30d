/** A fenced block is a file of its page's game, or commands for shell_test.ts, or has a check of its own here. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { inLocale } from "../../src/cli/support/in_locale.ts";
import { openSite } from "../../src/cli/support/open_site.ts";
import { ContentError, type Diagnostic, Report } from "../../src/build/source/diagnostics.ts";
import { formatDiagnostics } from "../../src/build/source/print_diagnostics.ts";
import { readWalkthrough } from "../../src/headless/walkthrough/read.ts";
import { runWalkthrough } from "../../src/headless/walkthrough/run.ts";
import { dryRun, pipelineOf } from "../../src/build/pipeline.ts";
import { type Files, tempFolder, writeFiles } from "../support/files.ts";
import { compileStory, play, transcriptOf } from "../support/story.ts";
import { printed } from "../build/wren/support.ts";
import { gameOf } from "./games.ts";
import { blocksOf, commandsOf, example, PAGES, readPage, TUTORIAL } from "./manual.ts";

const ARCHITECTURE = "docs/architecture.md";

/** Examples that no build reads, by their path. */
const OWN_CHECKS: Record<string, (text: string, game: Files) => unknown> = {
  async "answers.json"(text, game) {
    assert.equal((await play(game, JSON.parse(text))).said.at(-1), "It swings open.");
  },
  async "walkthroughs/knock.yaml"(text, game) {
    using folder = tempFolder({ "knock.yaml": text });
    const report = new Report();
    const walkthrough = readWalkthrough(join(folder.path, "knock.yaml"), report);
    assert.deepEqual(report.diagnostics, []);
    assert.equal(await runWalkthrough(await compileStory(game), walkthrough!), undefined);
  },
  "pots.wren"(text) {
    assert.deepEqual(printed(text), [...text.matchAll(/ \/\/ (.*)/g)].map(([, line]) => line));
  },
  "deno.json"(text) {
    const { imports, unstable, tasks } = JSON.parse(text);
    const own = JSON.parse(readPage("deno.lume.json"));
    assert.deepEqual({ ...own.imports, ...imports }, own.imports);
    assert.deepEqual(unstable, own.unstable);
    assert.equal(tasks.lume, JSON.parse(readPage("deno.json")).tasks.lume.replace(" --config deno.lume.json", ""));
  },
  // tests/package/install_test.ts also runs and type-checks it against the installed package.
  async "_command_list.ts"(_, game) {
    using folder = tempFolder(game);
    const files = await (await open(folder.path)).site.render();
    assert.equal(files!.get("used.txt"), "enter_map");
  },
  // tests/browser/publishing/hosting_test.ts plays a game under these.
  "headers.txt"(text) {
    assert.match(text, /^Content-Security-Policy: .*\n$/);
  },
};

/** Examples that a build passes on without judging them, each with a text of it that the site must then hold. */
const PASSED_ON: Record<string, string> = {
  "css/main.css": "#1a80f0",
  "css/text.css": "#102030e6",
  "public/swim.frag": "sin(uv.y * 40.0)",
  "chapter_two.md": "Text before the game.",
  "_includes/layout.html": "</nav> <main>",
};

async function open(folder: string) {
  const site = await openSite(folder, {});
  const findings: Diagnostic[] = [];
  pipelineOf(site).onReport = ({ diagnostics }) => findings.push(...diagnostics);
  return { site, findings };
}

/** An example under a wrong name would build well, unread. So it is spoilt once, and the build must object. */
async function isRead(game: Files, path: string) {
  using folder = tempFolder(game);
  writeFiles(folder.path, { [path]: ']: {"\n' });
  try {
    const { report } = await dryRun((await open(folder.path)).site);
    return report.diagnostics.some(({ file }) => file === join(folder.path, path));
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    return error.at.file === join(folder.path, path);
  }
}

for (const page of PAGES.filter((page) => page !== TUTORIAL && page !== ARCHITECTURE)) {
  const blocks = blocksOf(page).filter((block) => commandsOf(block).length === 0);
  if (blocks.length === 0) continue;
  Deno.test(`the examples of ${page} make a game with no findings`, async () => {
    assert.deepEqual(blocks.filter(({ path }) => !path).map(({ at }) => `${at} names no file.`), []);
    const game = gameOf(page);
    using folder = tempFolder(game);
    const { site, findings } = await open(folder.path);
    const files = await site.render();
    // A translation is shown only in part.
    assert.equal(formatDiagnostics(findings.filter(({ code }) => code !== "missing-translation")), "");
    const published = [...files!.values()].map((content) => Buffer.from(content).toString()).join("\n");
    for (const { at, path = "", text } of blocks) {
      if (path in OWN_CHECKS) await OWN_CHECKS[path](text, game);
      else if (path in PASSED_ON) assert.ok(published.includes(PASSED_ON[path]), `${at} is not published.`);
      else assert.ok(await isRead(game, path), `${at}: no build reads ${path}.`);
    }
  });
}

Deno.test("the guide to the code has no examples but those that tests/extending_test.ts builds", () => {
  const built = readPage(ARCHITECTURE).split(/^(?=##)/m)
    .filter((section) => /^### A (script command|transition|player feature)\n/.test(section)).join("");
  const others = blocksOf(ARCHITECTURE).filter((block) =>
    commandsOf(block).length === 0 && !built.includes(`\n${block.text}`)
  );
  assert.deepEqual(others.map(({ at }) => at), []);
});

Deno.test("the README's game has ten lines, and the example of a translation translates it", async () => {
  assert.equal(example("README.md", "scripts/main.narrat").trim().split("\n").length, 10);
  const { transcript } = await transcriptOf(inLocale(await compileStory(gameOf("docs/tools.md")), "fr"), ["Ada", 1]);
  assert.match(JSON.stringify(transcript), /La porte est fermée, Ada\..*Night falls\./);
});

Deno.test("the stage's scenes play through, and its door leads to a key", async () => {
  const { said, fault } = await play(gameOf("docs/stage.md"), [{ click: "door" }, { sprite: "Brass key" }]);
  assert.deepEqual([said.slice(0, 2), said.at(-1), fault], [
    ["The gate is open.", "Come on!"],
    "A brass key.",
    undefined,
  ]);
});

Deno.test("the scripts' guard sends a player without bread to the wall, and haggling lowers a price", async () => {
  const game = gameOf("docs/scripts.md");
  assert.equal((await play(game, ["Ada", 0])).said.at(-1), "A wall.");
  const script = "main:\n  set data.price (haggle bread 100)\n  set data.rude (haggle bread 100 true)";
  const { data } = await play({ ...game, "scripts/main.narrat": script });
  const { price, ...rest } = data as { price: number };
  assert.ok(price >= 50 && price <= 100);
  const defaults = { gold: 0, bag: [], hero: { level: 1, health: 10 } };
  assert.deepEqual(rest, { ...defaults, rude: 200, haggled: { bread: true } });
});

Deno.test("the vault's key opens its door, and Odyc's cave ends at the gold", async () => {
  const right = (times: number) => Array(times).fill({ press: "RIGHT" });
  assert.equal((await play(gameOf("docs/maps.md"), [1, ...right(6)])).said.at(-1), "You left by column 5.");
  assert.equal((await play(gameOf("docs/coming_from.md"), right(3))).said.at(-1), "You found the gold!");
});

Deno.test("the yard's jar breaks, and its guard wakes", async () => {
  const answers = [{ press: "DOWN" }, { press: "RIGHT" }, { press: "ACTION" }] as const;
  const { said, fault } = await play(gameOf("docs/objects.md"), [...answers]);
  assert.deepEqual([said, fault], [["A jar.", "Crash.", "Halt!"], undefined]);
});

Deno.test("the slime in Wren walks into the player and starts a label", async () => {
  const { said, fault } = await play(gameOf("docs/wren.md"), [{ wait: 2000 }]);
  assert.deepEqual([said, fault], [["1"], undefined]);
});
