import assert from "node:assert/strict";
import * as fc from "fast-check";
import { newProfile } from "../../src/engine/new_state.ts";
import { createSave } from "../../src/engine/save/mod.ts";
import { decodeFile, encodeExport } from "../../src/format/save_export.ts";
import { Saves } from "../../src/player/saves/mod.ts";
import { listSlots, mergeProfile, readSlot } from "../../src/player/saves/reading.ts";
import { SharedProfile } from "../../src/player/saves/shared_profile.ts";
import { pruneAutosaves, retryRefused, writeSlot } from "../../src/player/saves/slots.ts";
import { type KeyStorage, Store } from "../../src/player/saves/store.ts";
import { bundleOf, importBundle, parseBundle } from "../../src/player/saves/transfer.ts";
import { keep } from "../../src/player/saves/upkeep/kept.ts";
import { startGame } from "../support/story.ts";

const SAVE = { ...createSave((await startGame('main:\n  "Héllo 🐈."')).game), game: "tale" };

function storeOver(items = new Map<string, string>(), faults: Partial<KeyStorage> = {}, id = "tale") {
  return new Store(id, () => ({
    length: items.size,
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
    ...faults,
  }));
}

function refuse(): never {
  throw new Error("refused");
}

Deno.test("whichever way a write fails, it is reported, memory has it, and the earlier text stays whole", () => {
  const items = new Map([["storykiln:tale:quick", "old"]]);
  const cutShort = (key: string, text: string) => void items.set(key, text.slice(0, 3));
  for (const faults of [{ setItem: refuse }, { getItem: refuse }, { setItem() {} }, { setItem: cutShort }]) {
    const store = storeOver(items, faults);
    assert.deepEqual([store.put("quick", "newer"), store.failing, store.get("quick")], [false, true, "newer"]);
    assert.deepEqual([...items.values()], ["old"]);
  }
});

Deno.test("a refused save is stored once there is room", () => {
  const faults: Partial<KeyStorage> = { setItem: refuse };
  const saves = new Saves(storeOver(new Map(), faults));
  assert.equal(writeSlot(saves, "slot-1", SAVE), false);
  delete faults.setItem;
  retryRefused(saves);
  assert.deepEqual([saves.store.failing, saves.store.stored("slot-1")], [false, JSON.stringify(SAVE)]);
});

Deno.test("a save that was kept while storage was full is still kept once there is room", () => {
  const [items, faults] = [new Map(), {} as Partial<KeyStorage>];
  const saves = new Saves(storeOver(items, faults));
  for (const number of [1, 2, 3, 4]) writeSlot(saves, `auto-${number}`, { ...SAVE, savedAt: number, playTime: number });
  faults.setItem = refuse;
  keep(saves, readSlot(saves, "auto-1"), "update");
  delete faults.setItem;
  retryRefused(saves);
  const later = new Saves(storeOver(items));
  pruneAutosaves(later);
  assert.deepEqual([saves.store.failing, listSlots(later).map(({ id }) => id)], [false, [
    "auto-4",
    "auto-3",
    "auto-1",
  ]]);
});

Deno.test("no game sees the keys of another", async () => {
  const id = fc.string({ unit: fc.constantFrom("a", ":", "%", "%3A"), maxLength: 3 });
  await fc.assert(
    fc.property(id, id, (mine, theirs) => {
      const items = new Map();
      storeOver(items, {}, theirs).put("quick", "x");
      assert.equal(storeOver(items, {}, mine).names().length, mine === theirs ? 1 : 0);
    }),
    { seed: 1 },
  );
});

Deno.test("two tabs add to one profile, and a reset reaches both", () => {
  const items = new Map();
  const [a, b] = [0, 1].map(() => ({ shared: new SharedProfile(storeOver(items)), profile: newProfile() }));
  const sync = (...tabs: typeof a[]) => tabs.forEach(({ shared, profile }) => shared.sync(profile, mergeProfile));
  sync(a, b);
  assert.equal(items.size, 0);
  a.profile.globalSaveData.seen = 1;
  b.profile.achievements.won = 2;
  sync(a, b, a);
  assert.deepEqual([a.profile.achievements, b.profile.globalSaveData], [{ won: 2 }, { seen: 1 }]);
  b.profile.globalSaveData = {};
  sync(b, a);
  assert.deepEqual(a.profile.globalSaveData, {});
});

Deno.test("an unreadable profile is replaced only once it has been copied", () => {
  const items = new Map([["storykiln:tale:profile", "damaged"]]);
  new SharedProfile(storeOver(items, { setItem: refuse })).sync(newProfile(), mergeProfile);
  assert.deepEqual([...items.values()], ["damaged"]);
  new SharedProfile(storeOver(items)).sync(newProfile(), mergeProfile);
  assert.equal(items.get("storykiln:tale:unreadable-profile-1"), "damaged");
});

Deno.test("new games keep the previous autosave, the longest, the named, the damaged and other pages'", () => {
  const saves = new Saves(storeOver());
  saves.store.put("auto-9", "{broken");
  writeSlot(saves, "auto-8", { ...SAVE, savedAt: 0, start: "two" });
  writeSlot(saves, "auto-7", { ...SAVE, savedAt: 1, name: "Mine" });
  for (const [index, playTime] of [900, 1, 2, 3, 4].entries()) {
    saves.adopt(undefined, {});
    saves.autosave({ ...SAVE, playTime, savedAt: 10 + index });
    pruneAutosaves(saves);
  }
  assert.deepEqual(listSlots(saves).slice(0, 3).map(({ save }) => save!.playTime), [4, 3, 900]);
  assert.deepEqual(listSlots(saves).slice(3).map(({ id }) => id).sort(), ["auto-7", "auto-8", "auto-9"]);
});

Deno.test("of the saves that going back sets aside, the latest and the longest stay, and push out no other", () => {
  const saves = new Saves(storeOver());
  writeSlot(saves, "auto-9", { ...SAVE, savedAt: 0 });
  for (const [index, undone] of [5, 900, 7, 1].entries()) {
    writeSlot(saves, `auto-${index + 1}`, { ...SAVE, savedAt: 10 + index, undone });
  }
  pruneAutosaves(saves);
  assert.deepEqual(listSlots(saves).map(({ id }) => id), ["auto-4", "auto-2", "auto-9"]);
});

Deno.test("an export is read as people paste and store it, and an import replaces nothing", () => {
  const saves = new Saves(storeOver());
  writeSlot(saves, "slot-1", SAVE);
  const bundle = bundleOf(saves, "tale", { ...newProfile(), achievements: { won: 1 } });
  const [text, json] = [encodeExport(bundle), JSON.stringify(bundle)];
  const wide = decodeFile(Buffer.from(`\ufeff${json}`, "utf16le"));
  for (
    const form of [
      `\ufeff Here: "${text.replace(/.{7}/g, "$&\r\n> \u200b")}" `,
      `\ufeff${json}\r\n`,
      wide,
      `\`\`\`json\n${json}\n\`\`\`\n`,
    ]
  ) {
    assert.deepEqual(parseBundle(form, "tale"), JSON.parse(json));
  }
  assert.throws(() => parseBundle(text, "saga"), { message: 'That save is from another game: "tale", not "saga".' });
  for (const bad of ["", "{}", text.slice(0, -9)]) {
    assert.throws(() => parseBundle(bad, "tale"), /not an exported save/);
  }
  const [other, profile] = [new Saves(storeOver()), newProfile()];
  writeSlot(other, "slot-1", { ...SAVE, name: "Mine" });
  assert.deepEqual(importBundle(other, profile, bundle), { added: 1, known: 0, unreadable: 0 });
  assert.deepEqual(importBundle(other, profile, bundle), { added: 0, known: 1, unreadable: 0 });
  assert.deepEqual([readSlot(other, "slot-1").save!.name, profile.achievements], ["Mine", { won: 1 }]);
  assert.throws(() => importBundle(other, profile, { ...bundle, slots: { quick: { ...SAVE, version: 99 } } }), /newer/);
});
