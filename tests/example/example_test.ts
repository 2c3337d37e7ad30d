import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parse } from "yaml";
import { prepare } from "../../src/cli/support/playtesting.ts";
import { storykiln } from "../support/cli.ts";
import { renderGame } from "../support/site.ts";
import { EXAMPLE, exampleFiles, isArt, playEveryLine } from "./support.ts";

const read = (path: string) => readFileSync(join(EXAMPLE, path), "utf8");

Deno.test("the example builds strictly, so its French is complete too", async () => {
  const { diagnostics, files } = await renderGame(EXAMPLE, "strict");
  assert.deepEqual(diagnostics, []);
  const pages = [...files!.keys()].filter((path) => path.endsWith("index.html"));
  assert.deepEqual(pages.sort(), ["credits/index.html", "index.html", "play/index.html"]);
});

Deno.test("a playtest of the example reaches every line and both endings, with no fault", async () => {
  const { unreached, coverage, faults, maps, endings } = await playEveryLine(await prepare(EXAMPLE, {}));
  assert.deepEqual({ unreached, coverage, faults }, { unreached: [], coverage: 1, faults: [] });
  assert.deepEqual(maps, ["cellar", "village", "wood"]);
  assert.deepEqual(endings.map(({ label }) => label), ["ending_jetty", "ending_lighthouse"]);
});

Deno.test("the example has a walkthrough that passes for each ending", async () => {
  const { stdout } = await storykiln(["playtest", "--walkthroughs", "--json"]);
  assert.deepEqual(JSON.parse(stdout), { faults: [], walkthroughs: { total: 2, passed: 2 } });
});

Deno.test("all of the example's art and sound is used", () => {
  const files = exampleFiles();
  const sources = files.filter((path) => !isArt(path) && !path.endsWith(".po")).map(read).join("\n");
  const named = files.filter((path) => isArt(path) || path.startsWith("maps/rules/"));
  assert.deepEqual(named.filter((path) => !sources.includes(basename(path))), []);

  // A file that only the config names is not used yet.
  const unused = (ids: string[], before: string) => ids.filter((id) => !new RegExp(`${before}${id}\\b`).test(sources));
  const sounds = Object.keys(parse(read("config/audio.yaml")).files);
  assert.deepEqual(unused(sounds, `(play \\w+ |(music|ambient|on\\w+): |"music" value=")`), []);
  const cast: Record<string, { sprites: object }> = parse(read("config/characters.yaml")).characters;
  const poses = Object.entries(cast).flatMap(([id, { sprites }]) =>
    Object.keys(sprites).map((pose) => `${id} ${pose}`)
  );
  assert.deepEqual(unused(poses, "(show|enter|pose) "), []);
});
