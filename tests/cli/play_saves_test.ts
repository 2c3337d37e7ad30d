import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pack } from "../../src/engine/save/encoding/pack.ts";
import { encodeExport } from "../../src/format/save_export.ts";
import { parseBundle } from "../../src/player/saves/transfer.ts";
import { SAMPLES } from "../saves/samples.ts";
import { storykiln } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";

const GAME = {
  "config/common.yaml": "saveFileName: inn",
  "scripts/main.narrat": `main:
  set gold 5
  add global.visits 1
  jump inn
inn:
  "A fire burns."
  "Visit %{$global.visits}."
  choice:
    "Drink?"
    "Yes":
      add gold -1
    "No":
      "Dry."
  set name (text_field "Name?")
  "Bye, %{$name}."
`,
};
const say = (say) => ({ say, who: null });
const read = (cwd, file) => readFileSync(join(cwd, file), "utf8");

async function play(cwd, answers, ...flags) {
  writeFiles(cwd, { "answers.json": JSON.stringify(answers) });
  const run = await storykiln(["play", ".", "--json", "--answers", "answers.json", ...flags], { cwd });
  return { ...run, lines: run.stdout.split("\n").filter(Boolean).map((line) => JSON.parse(line)) };
}

Deno.test("play goes on in one file from a line, a choice, a field and the last line of an ending", async () => {
  using folder = tempFolder(GAME);
  const both = ["--load", "s.json", "--save", "s.json"];
  const first = await play(folder.path, [{ line: 1 }], "--save", "s.json");
  assert.deepEqual(first.lines, [say("A fire burns."), { end: false, data: { gold: 5 } }]);
  assert.equal(parseBundle(read(folder.path, "s.json"), "inn").slots["slot-1"].line, "A fire burns.");
  const drink = [say("Drink?"), { choices: ["Yes", "No"] }];
  const second = await play(folder.path, [], ...both);
  assert.deepEqual(second.lines.slice(0, -1), [say("A fire burns."), say("Visit 1."), ...drink]);
  const third = await play(folder.path, [0], ...both);
  assert.deepEqual(third.lines, [...drink, { picked: 0 }, say("Name?"), { end: false, data: { gold: 4 } }]);
  const ending = [say("Bye, Bo."), { end: true, data: { gold: 4, name: "Bo" } }];
  assert.deepEqual((await play(folder.path, ["Bo"], ...both)).lines, [say("Name?"), { typed: "Bo" }, ...ending]);
  const last = await play(folder.path, [], "--load", "s.json");
  assert.deepEqual([last.lines, last.stderr, last.code], [ending, "", 0]);
});

Deno.test("play saves and loads on a map", async () => {
  using folder = tempFolder({
    "scripts/main.narrat": readFileSync(join(SAMPLES, "games/ascii/scripts/main.narrat")),
    "maps/garden.map.yaml": readFileSync(join(SAMPLES, "games/ascii/maps/garden.map.yaml")),
  });
  const answers = JSON.parse(read(SAMPLES, "games/ascii/answers.json"));
  const cut = answers.findIndex((answer, index) => answer.press && answers[index - 1]?.press);
  assert.ok(cut > 0);
  const whole = await play(folder.path, answers, "--seed", "1");
  const before = await play(folder.path, answers.slice(0, cut), "--seed", "1", "--save", "s.json");
  const after = await play(folder.path, answers.slice(cut), "--load", "s.json");
  assert.deepEqual([...before.lines.slice(0, -1), ...after.lines], whole.lines);
});

Deno.test("play loads a save of version 1", async () => {
  const [{ save, profile, answers, transcript }] = JSON.parse(read(SAMPLES, "v1/story.json")).slice(-2);
  assert.equal(save.version, 1);
  using folder = tempFolder({ "s.json": JSON.stringify({ ...save, profile }), "a.json": JSON.stringify(answers) });
  const flags = ["--json", "--load", "s.json", "--answers", "a.json"];
  const { stdout, stderr } = await storykiln(["play", join(SAMPLES, "games/story"), ...flags], { cwd: folder.path });
  const lines = stdout.trim().split("\n").map((line) => JSON.parse(line));
  assert.deepEqual([lines.slice(-transcript.length), stderr], [transcript, ""]);
});

Deno.test("play takes the newest save of a mailed export, in its language, and keeps the other slots", async () => {
  using folder = tempFolder({ ...GAME, "locales/fr.po": 'msgid "A fire burns."\nmsgstr "Un feu brûle."\n' });
  await storykiln(["translate", "fr", "."], { cwd: folder.path });
  const po = read(folder.path, "locales/fr.po").replace(/^#, fuzzy\n/gm, "");
  writeFiles(folder.path, { "locales/fr.po": po });
  await play(folder.path, [], "--save", "old.json");
  await play(folder.path, [{ line: 1 }], "--save", "new.json");
  const [older, newer] = ["old.json", "new.json"].map((file) => JSON.parse(read(folder.path, file)));
  const profile = pack({ globalSaveData: { visits: 7 }, achievements: {}, settings: { language: "fr" } });
  const slots = { "slot-1": older, "auto-1": newer, "slot-2": "{broken" };
  const quoted = encodeExport({ game: "inn", slots, profile }).replace(/.{60}/g, "$&\n> ");
  writeFiles(folder.path, { "mail.txt": `It hangs here:\n> ${quoted}\nThanks` });

  const english = await play(folder.path, [], "--load", "mail.txt", "--locale", "en");
  assert.deepEqual(english.lines[0], say("A fire burns."));
  const { lines, stderr } = await play(folder.path, [0], "--load", "mail.txt", "--save", "mail.txt");
  assert.deepEqual(lines.slice(0, 2), [say("Un feu brûle."), say("Visit 7.")]);
  assert.match(stderr, /The save "slot-2" is damaged, and is passed over/);
  const { "auto-2": added, ...kept } = JSON.parse(read(folder.path, "mail.txt")).slots;
  assert.deepEqual([kept, added.line], [slots, "Name?"]);
  assert.deepEqual((await play(folder.path, [], "--load", "mail.txt")).lines[0], say("Name?"));
});

Deno.test("play tells of a lost place, and starts again only if the player says so", async () => {
  using folder = tempFolder(GAME);
  const cwd = folder.path;
  await play(cwd, [], "--save", "s.json");
  const saved = read(cwd, "s.json");
  writeFiles(cwd, { "scripts/main.narrat": 'main:\n  "Anew, with %{$gold}."\n  set gold 0\ncamp:\n  "Camp."\n' });
  const scripted = await play(cwd, [], "--load", "s.json", "--save", "s.json");
  assert.deepEqual([scripted.code, scripted.stdout, read(cwd, "s.json")], [1, "", saved]);
  assert.match(scripted.stderr, /label "inn" is lost[^]*not loaded.*renamedLabels/);
  const ask = (input) => storykiln(["play", ".", "--load", "s.json"], { cwd, input });
  assert.deepEqual([(await ask("\n")).stdout, (await ask("y\n")).stdout], ["", "Anew, with 5.\n"]);

  writeFiles(cwd, { "config/common.yaml": "saveFileName: inn\nsaves: { recoveryLabel: camp }" });
  const recovered = await play(cwd, [], "--load", "s.json", "--save", "s.json");
  assert.deepEqual([recovered.code, recovered.lines[0]], [0, say("Camp.")]);
  assert.match(recovered.stderr, /goes on at the recovery label "camp"/);
  assert.deepEqual(JSON.parse(read(cwd, "s.json")).slots["slot-1"].state, JSON.parse(saved).state);
});

Deno.test("play saves when the player quits the terminal", async () => {
  using folder = tempFolder(GAME);
  await storykiln(["play", ".", "--save", "s.json"], { cwd: folder.path, input: "1\n" });
  const { stdout } = await storykiln(["play", ".", "--load", "s.json"], { cwd: folder.path, input: "Bo\n" });
  assert.equal(stdout, "Name?\nBye, Bo.\n");
});

Deno.test("play says why it cannot load or write a save", async () => {
  using folder = tempFolder(GAME);
  const cwd = folder.path;
  await play(cwd, [], "--save", "s.json");
  const save = JSON.parse(read(cwd, "s.json"));
  writeFiles(cwd, {
    "cut.json": read(cwd, "s.json").slice(0, 99),
    "damaged.json": JSON.stringify({ ...save, state: [[1]] }),
    "newer.json": JSON.stringify({ ...save, version: 999 }),
    "foreign.json": JSON.stringify({ ...save, game: "castle" }),
  });
  const cases = [
    [["--load", "none.json"], /Cannot load "none.json": there is no such file/],
    [["--load", "cut.json"], /neither a save nor an export/],
    [["--load", "damaged.json"], /the save is damaged/],
    [["--load", "newer.json"], /newer version/],
    [["--load", "foreign.json"], /from the game "castle", and the saveFileName of this one is "inn"/],
    [["--save", "s.json/inside.json"], /Cannot write "s.json\/inside.json"/],
    [["--save", "scripts/main.narrat"], /Cannot write .* being played/],
  ];
  for (const [flags, message] of cases) {
    const { code, stderr } = await play(cwd, [], ...flags);
    assert.match(stderr, message);
    assert.equal(code, 2);
  }
  const late = await play(cwd, [{ line: 3 }], "--save", "late.json");
  assert.match(late.stderr, /only 2 lines came/);
  assert.deepEqual([late.code, existsSync(join(cwd, "late.json"))], [1, false]);
  assert.match((await play(cwd, [{ line: 1 }, 0])).stderr, /must be the last/);
});
