/** Changes to slots, apart from the autosave. */
import { checkSave } from "../../engine/save/check.ts";
import type { SavesConfig } from "../../format/config/common.ts";
import type { Marks, Saves, Slot, StoredSave } from "./mod.ts";
import { listSlots, readSlot } from "./reading.ts";
import { KEPT, keptFor } from "./upkeep/kept.ts";

/** The running game's, the one before it, and the longest of the rest. */
const KEPT_AUTOSAVES = 3;
export const MAX_NAME_LENGTH = 80;

export const isAutosave = (id: string): boolean => id.startsWith("auto-");

/** The autosaves and the quick save that exist, and then every numbered slot, also those past today's `slots`. */
export function allSlots(saves: Saves, { slots }: SavesConfig): Slot[] {
  const used = listSlots(saves, checkSave);
  const numbered = new Map<string, Slot>();
  for (let number = 1; number <= slots; number++) numbered.set(`slot-${number}`, { id: `slot-${number}` });
  for (const slot of used) if (slot.id.startsWith("slot-")) numbered.set(slot.id, slot);
  return [...used.filter(({ id }) => !numbered.has(id)), ...numbered.values()];
}

/** Returns whether the save is now in storage. The caller has the player's leave to replace what was there. */
export function writeSlot(saves: Saves, id: string, save: StoredSave): boolean {
  const written = saves.store.put(id, JSON.stringify(save));
  if (id === saves.home) saves.adopt(id, marksOf(save));
  return written;
}

export function marksOf({ name, picture, run }: StoredSave): Marks {
  return { name, picture, run };
}

/** A name keeps an autosave as it is, so the running game leaves it and autosaves to a new slot. */
export function renameSlot(saves: Saves, id: string, typed: string): void {
  const { save } = readSlot(saves, id);
  const name = [...typed.trim()].slice(0, MAX_NAME_LENGTH).join("") || undefined;
  if (!save) return;
  if (name && id === saves.home && isAutosave(id)) saves.adopt(undefined, { ...saves.marks, name: undefined });
  // Adopting a slot that another tab has written to would hide that from the next autosave.
  if (id === saves.home && saves.isUntouched) writeSlot(saves, id, { ...save, name });
  else saves.store.put(id, JSON.stringify({ ...save, name }));
}

/** Returns whether the slot is now empty. */
export function deleteSlot({ store }: Saves, id: string): boolean {
  store.memory.delete(id);
  try {
    store.storage().removeItem(store.prefix + id);
  } catch {
    // Reading it back tells.
  }
  return store.stored(id) === null;
}

/** Drops this page's surplus autosaves, but none that is named, kept or unreadable, and none while saving fails. */
export function pruneAutosaves(saves: Saves): void {
  if (saves.store.failing) return;
  const spare = listSlots(saves).filter(({ id, save }) =>
    isAutosave(id) && id !== saves.home && save && !save.name && save.start === saves.start &&
    !keptFor(saves, { id, save })
  );
  // Those that going back has set aside are counted apart, so that they never push out another playthrough.
  for (const isUndone of [false, true]) {
    const [, ...older] = spare.filter(({ save }) => (save!.undone !== undefined) === isUndone);
    older.sort((a, b) => (b.save!.undone ?? b.save!.playTime) - (a.save!.undone ?? a.save!.playTime));
    for (const { id } of older.slice(KEPT_AUTOSAVES - 2)) deleteSlot(saves, id);
  }
}

/** Offers storage the slots that it refused, unless another tab has filled them since. */
export function retryRefused(saves: Saves): void {
  const { store } = saves;
  for (const [id, text] of [...store.memory]) {
    if (id === KEPT) store.put(id, text);
    const { save } = readSlot(saves, id);
    const stored = store.stored(id);
    if (!save || !(stored === null || stored === store.replaces.get(id))) continue;
    writeSlot(saves, id, JSON.parse(text));
  }
}
