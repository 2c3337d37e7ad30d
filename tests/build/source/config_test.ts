import assert from "node:assert/strict";
import { HOTKEY_ACTIONS } from "../../../src/build/source/config/fixed_keys.ts";
import { readPage } from "../../docs/manual.ts";
import * as fc from "fast-check";
import * as v from "valibot";
import { configSchema, keysOf, SECTIONS } from "../../../src/build/source/schema/mod.ts";
import { load, loadSections, SCRIPT } from "./load.ts";

Deno.test("defaults merge at every depth, and an empty key is an absent one", () => {
  const { config, findings } = loadSections({
    common: "gameTitle: 1984\nhudStats:\nlayout: { backgrounds: { width: 1280 } }",
    characters: "characters:\n  cat:\n  game: { color: white }",
    items: "# none yet",
  });
  assert.deepEqual(findings, []);
  assert.deepEqual(config.common.layout.backgrounds, { width: 1280, height: 720 });
  assert.deepEqual([config.common.saveFileName, config.common.hudStats], ["1984", {}]);
  assert.deepEqual(Object.values(config.characters.characters).map(({ name }) => name), ["cat", "", "You"]);
});

Deno.test("each invalid value is quoted at its place, and gives way to its default", () => {
  const { config, findings } = loadSections({
    common: "dialogPanel:\n  textSpeed: fast\n  width: -1\nsaves: { mode: manuel }",
    audio: "files:\n  rain: { loop: true }\n  bell: { src: bell.ogg }",
    skillchecks: "options:\n  diceRange: [6, 0]",
  });
  assert.deepEqual(findings.toSorted(), [
    'config/audio.yaml:2:3 error: audio.files.rain needs the key "src".',
    'config/common.yaml:2:14 error: common.dialogPanel.textSpeed must be a number, but is "fast".',
    "config/common.yaml:3:10 error: common.dialogPanel.width must be 0 or more, but is -1.",
    'config/common.yaml:4:16 error: common.saves.mode must be one of "manual", "game-slots", but is "manuel". Did you mean "manual"?',
    "config/skillchecks.yaml:2:14 error: skillChecks.options.diceRange must be the lowest face and then the number of faces, which is 1 or more, but is [6,0].",
  ]);
  assert.deepEqual([config.common.dialogPanel.textSpeed, Object.keys(config.audio.files)], [20, ["bell"]]);
});

Deno.test("an unknown key is kept, with a suggestion", () => {
  const { config, findings } = loadSections({ common: "gameTitel: Oops", items: "item:\n  cup: { name: Cup }" });
  assert.deepEqual(findings, [
    'config/common.yaml:1:1 warning: Unknown key "gameTitel" in common. Did you mean "gameTitle"?',
    'config/items.yaml:1:1 warning: Unknown key "item" in items. Did you mean "items"?',
  ]);
  assert.equal(Reflect.get(config.common, "gameTitel"), "Oops");
});

Deno.test("locate follows buttons out of screens, and list items past a dropped one", () => {
  const { config, locate, place } = loadSections({
    screens: "screens:\n  hall:\n    buttons:\n      - id: door\n        action: leave",
    macros: "macros:\n- 5\n- keyword: wave\n  label: do_wave",
  });
  assert.deepEqual(config.screens.screens.hall.buttons, ["door"]);
  assert.equal(place(locate(["buttons", "buttons", "door", "action"])), "config/screens.yaml:5:17");
  assert.equal(place(locate(["buttons", "buttons", "door", "enabled"])), "config/screens.yaml:4:9");
  assert.equal(place(locate(["macros", "macros", 0, "label"])), "config/macros.yaml:4:10");
});

Deno.test("the shapes of narrat 2.x become today's", () => {
  const { config, findings } = load({
    "public/data/main.nar": SCRIPT,
    "public/data/config.json": JSON.stringify({
      gameTitle: "Old",
      screens: { hall: { background: "hall.png" } },
      audio: { rain: { path: "rain.ogg" } },
      audioOptions: { volume: 0.2 },
      dialoguePanel: { textSpeed: 5 },
      layout: { dialogPanel: { width: 300 } },
      skills: { wit: { name: "Wit" } },
      skillChecks: { rollRange: 100, skillMultiplier: 5, failureChance: 1 },
    }),
  });
  assert.deepEqual(findings, []);
  assert.equal(config.screens.screens.hall.background, "hall.png");
  assert.deepEqual([config.audio.files, config.audio.options.volume], [{ rain: { src: "rain.ogg" } }, 0.2]);
  assert.deepEqual([config.common.dialogPanel.textSpeed, config.common.dialogPanel.width], [5, 300]);
  assert.equal(config.skills.skills.wit.name, "Wit");
  const { diceRange, diceCount, extraPointsPerLevel, failureChance } = config.skillChecks.options;
  assert.deepEqual([diceRange, diceCount, extraPointsPerLevel, failureChance], [[0, 100], 1, 5, 0]);
});

Deno.test("a game that is new enough for a saveFileName rolls narrat's default dice, whatever its old keys say", () => {
  const { config } = loadSections({ common: "saveFileName: a", skills: "skillChecks: { rollRange: 100 }" });
  assert.deepEqual([config.skillChecks.options.diceRange, config.skillChecks.options.diceCount], [[1, 6], 2]);
});

Deno.test("newer dice options win over old ones, and totalRollIsHighest acts", () => {
  const { config, findings } = loadSections({
    skills: "skillChecks: { rollRange: 100 }",
    skillchecks: "options: { totalRollIsHighest: true }",
  });
  const { diceRange, finalRollIsHighest } = config.skillChecks.options;
  assert.deepEqual([findings, diceRange, finalRollIsHighest], [[], [1, 6], true]);
});

Deno.test("__proto__ and constructor are keys like any other", () => {
  const { items } = loadSections({ items: "items:\n  __proto__: { name: P }\n  constructor: {}" }).config.items;
  assert.deepEqual(Object.values(items).map(({ name }) => name), ["P", "constructor"]);
  assert.equal(Object.getPrototypeOf(items), Object.prototype);
});

Deno.test("whatever a section holds, the resulting config is valid", async () => {
  const key = fc.constantFrom("id", "name", "buttons", "src", "default", "game", "rollRange", "options", "__proto__");
  const value = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, "", "x", -1, 2, true),
      fc.array(tie("any"), { maxLength: 2 }),
      fc.dictionary(key, tie("any"), { maxKeys: 3 }),
    ),
  })).any;
  const sections = fc.record(Object.fromEntries(SECTIONS.map((name) => {
    const content = fc.oneof(value, fc.dictionary(fc.constantFrom(...keysOf(name)), value));
    return [name, content.map((data) => JSON.stringify(data))];
  })));
  await fc.assert(fc.property(sections, (texts) => v.is(configSchema, loadSections(texts).config)), {
    seed: 1,
    numRuns: 60,
  });
});

Deno.test("every action in the manual's table of hotkeys is known", () => {
  const [table] = readPage("docs/config.md").split("| Action in `hotkeys`")[1].split("\n\n");
  const actions = table.split("\n").slice(2).flatMap((row) => row.split("|")[1].match(/\w+/g)!);
  assert.ok(actions.includes("quickSave"));
  assert.deepEqual(actions.filter((action) => !HOTKEY_ACTIONS.includes(action)), []);
});
