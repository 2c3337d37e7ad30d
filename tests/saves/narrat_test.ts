import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Game } from "../../src/engine/game.ts";
import { loadSave } from "../../src/engine/save/load.ts";
import { importNarratSaves } from "../../src/engine/save/narrat/mod.ts";
import { PROJECT } from "../support/files.ts";
import { prepareGame } from "../support/site.ts";

/** narrat 4.1.12 wrote the file, at the start of the label `cave` of the game beside it. */
const FOLDER = join(PROJECT, "tests/fixtures/narrat_save");
const STORED = readFileSync(join(FOLDER, "narrat-4.1.12.json"), "utf8");
const story = await (await prepareGame(join(FOLDER, "game"))).loadStory();

const imported = (text: string) => importNarratSaves((key) => key === "NARRAT_SAVE_cave" ? text : null, story.config);

async function continued(text: string) {
  const { saves, profile } = imported(text)!;
  const game = new Game(story, { now: () => 0, effect() {} }, profile);
  await game.act(loadSave, JSON.parse(JSON.stringify(saves[0].save)));
  assert.equal(game.fault, undefined);
  return game;
}

Deno.test("a save that narrat wrote goes on at its label, with all that it held", async () => {
  const { state, profile } = await continued(STORED);
  assert.deepEqual(state.log.map(({ text }) => text), ["Before.", "You hold 2 keys."]);
  assert.deepEqual(
    [state.data.coins, state.quests.door.state, state.skills.wits.level, state.stats.gold.value, state.screens],
    [[1, 2], "unlocked", 3, 7, ["cave"]],
  );
  assert.deepEqual([state.audio, state.disabledTags], [{ "music:0": { id: "drip", paused: false } }, {}]);
  const [box] = state.objects;
  assert.ok(state.data.box === box && state.data.lid === box.children[0] && box.children[0].parent === box);
  assert.deepEqual([Object.keys(profile.achievements), profile.settings.textSpeed], [["found"], 11]);
});

Deno.test("an older narrat save with fewer parts is converted, and a broken slot or file is left out", async () => {
  const saveData = { vm: { lastLabel: "cave", data: { a: 1 } }, settings: { baseSettings: { fontSize: 20 } } };
  const text = JSON.stringify({ slots: [{ saveData: { vm: {} } }, { saveData }], globalSave: { data: { b: 2 } } });
  assert.deepEqual(imported(text)!.saves.map(({ slot }) => slot), [1]);
  const { state, profile } = await continued(text);
  // The save lacks "coins", which `main` sets before its first line.
  assert.deepEqual([state.data, profile.globalSaveData, profile.settings], [{ a: 1, coins: [1, 2] }, { b: 2 }, {
    fontSize: 20,
  }]);
  for (const broken of ["", "{", "null", "{}"]) assert.equal(imported(broken), undefined);
});
