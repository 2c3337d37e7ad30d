/** The saves that upkeep must not drop. They are listed under a key of their own, so that their text stays as it is. */
import type { Saves, Slot } from "../mod.ts";

export const KEPT = "kept";

/** `update`: it did not fit today's story for certain. `import`: the player brought it here. */
export type KeptFor = "update" | "import";

/** By slot. The time tells the kept save from a later one in the same slot. */
type KeptList = Record<string, [savedAt: number, reason: KeptFor] | undefined>;

function readList({ store }: Saves): KeptList {
  try {
    return { ...JSON.parse(store.get(KEPT) ?? "{}") };
  } catch {
    return {};
  }
}

export function keep(saves: Saves, { id, save }: Slot, reason: KeptFor): void {
  saves.store.put(KEPT, JSON.stringify({ ...readList(saves), [id]: [save!.savedAt, reason] }));
}

export function keptFor(saves: Saves, { id, save }: Slot): KeptFor | undefined {
  const entry = readList(saves)[id];
  return save && entry?.[0] === save.savedAt ? entry[1] : undefined;
}
