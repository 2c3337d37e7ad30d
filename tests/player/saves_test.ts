import assert from "node:assert/strict";
import { newProfile } from "../../src/engine/new_state.ts";
import { Saves } from "../../src/player/saves.ts";

const KEY = "storykiln:tale:profile";
const changed = { ...newProfile(), settings: { fontSize: 20 } };

function savesOver(items: Record<string, string>, accepts = (_key: string): boolean => true): Saves {
  return new Saves("tale", () => ({
    getItem: (key) => items[key] ?? null,
    setItem(key, value) {
      if (!accepts(key)) throw new Error("full");
      items[key] = value;
    },
  }));
}

Deno.test("a profile is written only once it has changed, and is read back", () => {
  const items = {};
  const saves = savesOver(items);
  saves.writeProfile(saves.readProfile());
  assert.deepEqual(items, {});
  saves.writeProfile(changed);
  assert.deepEqual(savesOver(items).readProfile(), changed);
});

Deno.test("an unreadable entry is set aside without replacing an earlier one", () => {
  const items: Record<string, string> = { [KEY]: "second", [`${KEY}:unreadable-1`]: "first" };
  const saves = savesOver(items);
  assert.deepEqual(saves.readProfile(), newProfile());
  saves.writeProfile(changed);
  assert.deepEqual([items[`${KEY}:unreadable-1`], items[`${KEY}:unreadable-2`]], ["first", "second"]);
});

Deno.test("an unreadable entry stays in place when there is no room for its copy", () => {
  const items = { [KEY]: "damaged" };
  const saves = savesOver(items, (key) => key === KEY);
  saves.readProfile();
  saves.writeProfile(changed);
  assert.deepEqual([items, saves.refused], [{ [KEY]: "damaged" }, true]);
});
