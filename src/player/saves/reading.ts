/** Reads what is in storage. */
import { newProfile } from "../../engine/new_state.ts";
import { own, put } from "../../engine/values/records.ts";
import { readSave, type SaveError, unpackProfile } from "../../engine/save/read.ts";
import type { Profile } from "../../engine/state.ts";
import type { Save } from "../../format/save.ts";
import type { Saves, Slot, StoredSave } from "./mod.ts";
import { type OutsideSettings, type SharedProfile, textOf } from "./shared_profile.ts";

export function readSlot({ store }: Saves, id: string, check: (save: Save) => unknown = readSave): Slot {
  const text = store.get(id);
  if (text === null) return { id };
  try {
    const save: StoredSave = JSON.parse(text);
    check(save);
    return { id, save };
  } catch (error) {
    return { id, fault: (error as SaveError).kind ?? "damaged" };
  }
}

/** The slots that hold something, latest first. */
export function listSlots(saves: Saves, check?: (save: Save) => unknown): Slot[] {
  return saves.store.names().filter((id) => /^((auto|slot)-\d+|quick)$/.test(id))
    .map((id) => readSlot(saves, id, check))
    .sort((a, b) => (b.save?.savedAt ?? 0) - (a.save?.savedAt ?? 0));
}

/** Takes in a stored profile that has changed, or copies a damaged one aside. Gives whether it may now be replaced. */
export function mergeProfile(
  shared: SharedProfile,
  profile: Profile,
  stored: string,
  outside?: OutsideSettings,
): boolean {
  const { store } = shared;
  try {
    applyChanges(profile, shared.agreed, stored, outside);
    shared.agreed = stored;
  } catch {
    shared.copy ??= store.freeName("unreadable-profile")!;
    if (!store.put(shared.copy, stored)) return false;
    shared.agreed = "";
  }
  return true;
}

/** Applies to a profile what has changed from one stored text to the next. Throws if the next is damaged. */
function applyChanges(profile: Profile, older: string, newer: string, outside?: OutsideSettings): void {
  const before = older ? unpackProfile(JSON.parse(older)) : newProfile();
  const after = unpackProfile(JSON.parse(newer));
  for (const part of Object.keys(profile) as (keyof Profile)[]) {
    const [was, is, mine] = [before[part], after[part], profile[part]] as Record<string, unknown>[];
    if (!is || typeof is !== "object") throw new Error("The profile is damaged.");
    for (const key in { ...was, ...is }) {
      if (part === "settings" && outside?.names.includes(key)) continue;
      if (!Object.hasOwn(is, key)) delete mine[key];
      else if (textOf(own(was, key)) !== textOf(is[key])) put(mine, key, is[key]);
    }
  }
  outside?.inherit(after.settings);
}
