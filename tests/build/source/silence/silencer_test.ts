import assert from "node:assert/strict";
import { join, relative } from "node:path";
import storykiln from "../../../../plugins/mod.ts";
import { afterStage, dryRun, pipelineOf } from "../../../../src/build/pipeline.ts";
import type { Diagnostic, Strictness } from "../../../../src/build/source/diagnostics.ts";
import { HostSite } from "../../../../src/host/site.ts";
import { type Files, tempFolder, writeFiles } from "../../../support/files.ts";
import { object, objectLayer, SHEET, tileLayer, tmx } from "../../../support/maps.ts";
import { HELLO, renderGame, siteOf } from "../../../support/site.ts";
import { compileStory } from "../../../support/story.ts";

const MAIN = "scripts/main.narrat";
const brief = (root: string, diagnostics: Diagnostic[]) =>
  diagnostics.map(({ file, line, severity, code }) => `${relative(root, file)}:${line} ${severity} ${code}`).sort();

async function check(files: Files, strictness: Strictness = "normal") {
  using folder = tempFolder(files);
  const { report } = await dryRun(new HostSite({ src: folder.path }).use(storykiln({ config: { strictness } })));
  return { found: brief(folder.path, report.diagnostics), messages: report.diagnostics.map(({ message }) => message) };
}

Deno.test("a comment silences only its codes, and only on its line", async () => {
  const script = `main:
  "%{$a}" // storykiln-ignore unset-variable
  "%{$b}"
  // storykiln-ignore unknown-character, unset-variable
  talk ann idle "%{$c}"
  "%{$d}" // storykiln-ignore unknown-character
  "%{$e} // storykiln-ignore unset-variable"
`;
  const { found } = await check({ [MAIN]: script });
  assert.deepEqual(found, [3, 6, 7].map((line) => `${MAIN}:${line} warning unset-variable`));
});

Deno.test("a game with a silenced warning in each kind of file builds under strict, as it does without", async () => {
  const game = (word: string) => ({
    [MAIN]: `main:\n  "Hello."\n  enter_map hall\nlost: // ${word} unreachable-label\n  "Lost."\n`,
    "config/common.yaml": `colour: red # ${word} unknown-key\n`,
    "index.md": `---\ntitel: A # ${word} unknown-key\n---\n<!-- ${word} missing-file -->\n![](no.png)\n`,
    "css/main.css": `a { background: url(no.png) } /* ${word} missing-file */\n`,
    "locales/fr.po": `# ${word} translation-placeholder\nmsgid "Hello."\nmsgstr "%{$x}"\n`,
    "config/checks.yaml": "ignore: [missing-translation]",
    "objects/jar/config.js": `export default {\n  // ${word} unknown-event\n  events: { onTuch() {} },\n};\n`,
    "objects/Game/Things.wren":
      `class Bat is Entity {\n  create(level, data) {\n    level.quit() // ${word} unknown-method\n  }\n}\n`,
    "maps/sheet.png": SHEET,
    "maps/hall.tmx": tmx(
      tileLayer(".. ..") +
        objectLayer(
          object(1, 0, 0, 'type="Game/Things::Bat"'),
          object(2, 0, 1, 'type="jar"'),
          `\n<!-- ${word} unknown-type -->\n${object(3, 1, 1, 'type="ghost"')}`,
        ),
    ),
  });
  const { found } = await check(game("see"));
  assert.deepEqual(found.map((line) => line.replace(/:\d+ warning/, "")), [
    "config/common.yaml unknown-key",
    "css/main.css missing-file",
    "index.md unknown-key",
    "index.md missing-file",
    "locales/fr.po translation-placeholder",
    "maps/hall.tmx unknown-type",
    "objects/Game/Things.wren unknown-method",
    "objects/jar/config.js unknown-event",
    "scripts/main.narrat unreachable-label",
  ]);
  using folder = tempFolder(game("storykiln-ignore"));
  const normal = await renderGame(folder.path);
  // The second strict build takes the map from the cache.
  for (const _ of [1, 2]) {
    const strict = await renderGame(folder.path, "strict");
    assert.deepEqual(strict.diagnostics, []);
    assert.deepEqual(strict.files, normal.files);
  }
});

Deno.test("a finding of a cached map can be silenced under strict, and comes back", async () => {
  using folder = tempFolder({ ...HELLO, "maps/yard.map.yaml": "map: ..\nfilter: { name: crt }\n" });
  const build = async () => brief(folder.path, (await renderGame(folder.path, "strict")).diagnostics);
  assert.deepEqual(await build(), ["maps/yard.map.yaml:2 error ignored-option"]);
  writeFiles(folder.path, { "config/checks.yaml": "ignore: [ignored-option]" });
  assert.deepEqual(await build(), []);
  writeFiles(folder.path, { "config/checks.yaml": "ignore: []" });
  assert.deepEqual(await build(), ["maps/yard.map.yaml:2 error ignored-option"]);
});

Deno.test("an error cannot be silenced, even where lenient has made it a warning, and trying says so", async () => {
  const inLine = { [MAIN]: "main:\n  jump nowhere // storykiln-ignore unknown-label\n" };
  const inConfig = { [MAIN]: "main:\n  jump nowhere\n", "config/checks.yaml": "ignore:\n  - unknown-label\n" };
  for (const [strictness, severity] of [["normal", "error"], ["strict", "error"], ["lenient", "warning"]] as const) {
    const fault = `${MAIN}:2 ${severity} unknown-label`;
    assert.deepEqual((await check(inLine, strictness)).found, [fault, `${MAIN}:2 hint cannot-silence`].sort());
    assert.deepEqual((await check(inConfig, strictness)).found, ["config/checks.yaml:2 hint cannot-silence", fault]);
  }
});

Deno.test("a misspelt or missing code gets a hint", async () => {
  const { found, messages } = await check({
    [MAIN]: 'main: // storykiln-ignore\n  "Hi." // storykiln-ignore unset-varible\n',
    "config/checks.yaml": "ignore: [oog-only]",
  }, "strict");
  assert.deepEqual(found, ["config/checks.yaml:1", `${MAIN}:1`, `${MAIN}:2`].map((at) => `${at} hint unknown-code`));
  assert.deepEqual(messages, [
    'Name the code to silence, as in "storykiln-ignore unreachable-label".',
    'No finding has the code "oog-only". Did you mean "ogg-only"?',
    'No finding has the code "unset-varible". Did you mean "unset-variable"?',
  ]);
});

Deno.test("a plugin's own code can be silenced", async () => {
  using folder = tempFolder({ ...HELLO, "config/checks.yaml": "ignore: [too-short]" });
  const site = new HostSite({ src: folder.path }).use(storykiln());
  afterStage(site, "pages", ({ report, root }) => {
    for (const code of ["too-short", "too-dull"]) {
      report.warn({ file: join(root, MAIN), line: 1, column: 1 }, code, code);
    }
  });
  assert.deepEqual(brief(folder.path, (await dryRun(site)).report.diagnostics), [`${MAIN}:1 warning too-dull`]);
});

Deno.test("each game of a site has its own list", async () => {
  const script = 'main:\n  "%{$a}"\nlost:\n  "Lost."\n';
  const { found } = await check({
    [MAIN]: script,
    "config/checks.yaml": "ignore: [unset-variable]",
    "cave.md": "---\ngame: games/cave\n---",
    [`games/cave/${MAIN}`]: script,
    "games/cave/config/common.yaml": "checks: { ignore: [unreachable-label] }",
  });
  assert.deepEqual(found, [`games/cave/${MAIN}:2 warning unset-variable`, `${MAIN}:3 warning unreachable-label`]);
});

Deno.test("two games with one save name get a hint, and build under strict", async () => {
  const game = { ...HELLO, "config/common.yaml": "saveFileName: Tale" };
  const cave = Object.fromEntries(Object.entries(game).map(([path, text]) => [`games/cave/${path}`, text]));
  const { found } = await check({ ...game, ...cave, "cave.md": "---\ngame: games/cave\n---" }, "strict");
  assert.deepEqual(found, ["games/cave/config/common.yaml:1 hint duplicate-save-name"]);
});

Deno.test("while serving, a comment takes effect when it comes and when it goes", async () => {
  using folder = tempFolder();
  const site = new HostSite({ src: folder.path }).use(storykiln({ config: { strictness: "strict" } }));
  pipelineOf(site).serving = true;
  for (const word of ["see", "storykiln-ignore", "storykiln-ignore", "see"]) {
    const script = `main:\n  jump two\ntwo:\n  // ${word} unknown-character\n  talk ann idle "Hi."\n`;
    writeFiles(folder.path, { [MAIN]: script });
    const { diagnostics } = (await dryRun(site)).report;
    assert.deepEqual(brief(folder.path, diagnostics), word === "see" ? [`${MAIN}:5 error unknown-character`] : []);
  }
});

Deno.test("silencing changes no line id and no revision, and the list is not published", async () => {
  const identity = async (script: string) => {
    const story = await compileStory({ [MAIN]: script });
    const { labels: [{ revision, lines }] } = await story.load("script:0");
    return [revision, lines.map(([id]) => id)];
  };
  const comment = "// storykiln-ignore unset-variable";
  assert.deepEqual(
    await identity(`main:\n  ${comment}\n  "%{$a}"\n  set b $c ${comment}\n`),
    await identity('main:\n  "%{$a}"\n  set b $c\n'),
  );
  assert.deepEqual(await siteOf({ ...HELLO, "config/checks.yaml": "ignore: [ogg-only]" }), await siteOf(HELLO));
});
