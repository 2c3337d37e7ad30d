import assert from "node:assert/strict";
import storykiln, { afterStage } from "../../plugins/mod.ts";
import { dryRun } from "../../src/build/pipeline.ts";
import { HostSite } from "../../src/host/site.ts";
import { type Files, tempFolder } from "../support/files.ts";
import { HELLO } from "../support/site.ts";
import { findings } from "../support/story.ts";

async function messagesWith(work: Parameters<typeof afterStage>[2], files: Files = {}) {
  using game = tempFolder({ ...HELLO, ...files });
  const site = new HostSite({ src: game.path }).use(storykiln());
  afterStage(site, "scripts", work);
  return (await dryRun(site)).report.diagnostics.map(({ message }) => message);
}

Deno.test("a plugin that names no stage, or makes a file that cannot be written, is told so", async () => {
  const misspelt = () => afterStage(new HostSite({ src: "." }), "script", () => {});
  assert.throws(misspelt, /there is no stage "script"\. Did you mean "scripts"\?/);
  assert.deepEqual(await messagesWith(({ files }) => void files.set("used.txt", ["a"])), [
    'A plugin gave "used.txt" neither a string nor a Uint8Array.',
  ]);
});

Deno.test("beside a plugin, an ignored code that is like none of ours may be the plugin's", async () => {
  const files = { "config/checks.yaml": "ignore: [house-style, unset-varaible]" };
  assert.deepEqual(await messagesWith(() => {}, files), [
    'No finding has the code "unset-varaible". Did you mean "unset-variable"?',
  ]);
  assert.equal((await findings({ ...HELLO, ...files })).length, 2);
});

Deno.test("a comment silences codes in brackets or without commas, and a reason may follow a comma", async () => {
  const line = (comment: string) => findings(`main:\n  "%{$gold}" // storykiln-ignore ${comment}`);
  for (const comment of ["[unset-variable]", "unknown-key unset-variable", "unset-variable, until chapter two"]) {
    assert.deepEqual(await line(comment), [], comment);
  }
  assert.equal((await line("unknown-key but not unset-variable")).length, 1);
});

Deno.test("a warning about a map hides no other finding under --strict", async () => {
  const files = {
    "scripts/main.narrat": 'main:\n  enter_map m\nlost:\n  "Hi."',
    "maps/m.map.yaml": "player: { sprite: 0, position: [0, 0] }\nmap: .z",
  };
  const counts = [(await findings(files)).length, (await findings(files, "strict")).length];
  assert.deepEqual(counts, [2, 2]);
});
