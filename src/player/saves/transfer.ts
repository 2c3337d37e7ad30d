/** Moves saves between the browser's storage and an export. */
import { put } from "../../engine/values/records.ts";
import { checkSave } from "../../engine/save/check.ts";
import { pack } from "../../engine/save/encoding/pack.ts";
import { SaveError, unpackProfile } from "../../engine/save/read.ts";
import type { Profile } from "../../engine/state.ts";
import type { Packed } from "../../format/save.ts";
import { MAX_IMPORT_LENGTH, otherGameIn, parseExport, type SaveExport } from "../../format/save_export.ts";
import type { Saves, StoredSave } from "./mod.ts";
import { listSlots } from "./reading.ts";
import { isAutosave } from "./slots.ts";
import { SAVE_TEXTS } from "./texts.ts";
import { keep } from "./upkeep/kept.ts";

export type Bundle = SaveExport<StoredSave>;

export interface ImportResult {
  added: number;
  /** Saves that were here already. */
  known: number;
  unreadable: number;
}

/** Every slot, also those that are only in memory, and the running game if no slot holds it. */
export function bundleOf(saves: Saves, game: string, profile: Profile, running?: StoredSave): Bundle {
  const slots = Object.fromEntries(listSlots(saves).map(({ id, save }) => [id, save ?? saves.store.get(id) ?? ""]));
  if (running) slots[saves.store.freeName("auto")!] = running;
  return { game, slots, profile: pack(profile) };
}

/** Takes an export as a file or as text, or a single save. Throws an error for the player to read. */
export function parseBundle(text: string, game: string): Bundle {
  if (text.length > MAX_IMPORT_LENGTH) throw new Error(SAVE_TEXTS.tooLarge);
  const bundle = parseExport(text);
  if (!bundle) throw new Error(SAVE_TEXTS.notAnExport);
  const other = otherGameIn(bundle, game);
  if (other !== undefined) throw new Error(SAVE_TEXTS.otherGame(other, game));
  return bundle;
}

/** Adds to the slots and the profile, and replaces nothing. Throws if no save in it can be read. */
export function importBundle(saves: Saves, profile: Profile, bundle: Bundle): ImportResult {
  const { store } = saves;
  const sign = (save?: StoredSave): string => JSON.stringify([save?.savedAt, save?.name, save?.state]);
  const present = new Set(listSlots(saves).map(({ save }) => sign(save)));
  const entries = Object.entries(bundle.slots) as [string, StoredSave][];
  const faults = entries.map(([, save]) => faultOf(save));
  if (faults.length > 0 && faults.every(Boolean)) throw new Error(SAVE_TEXTS[faults[0]!]);
  const whole = entries.filter((_, index) => !faults[index]);
  const fresh = whole.filter(([, save]) => !present.has(sign(save)));
  const keepsPlace = ([id]: [string, StoredSave]): boolean =>
    /^((auto|slot)-[1-9]\d{0,3}|quick)$/.test(id) && !store.get(id);
  const moving = fresh.filter((entry) => !keepsPlace(entry));
  const add = (id: string, save: StoredSave): void => {
    store.put(id, JSON.stringify(save));
    // No later autosave may push an imported one out.
    if (isAutosave(id)) keep(saves, { id, save }, "import");
  };
  for (const [id, save] of fresh.filter(keepsPlace)) add(id, save);
  for (const [id, save] of moving) add(store.freeName(isAutosave(id) ? "auto" : "slot")!, save);
  addProfile(profile, bundle.profile);
  return { added: fresh.length, known: whole.length - fresh.length, unreadable: entries.length - whole.length };
}

function faultOf(save: StoredSave): SaveError["kind"] | undefined {
  try {
    checkSave(typeof save === "string" ? JSON.parse(save) : save);
    if (typeof save === "string") return "damaged";
  } catch (error) {
    return error instanceof SaveError ? error.kind : "damaged";
  }
}

function addProfile(profile: Profile, packed: Packed | undefined): void {
  let theirs: Profile;
  try {
    theirs = unpackProfile(packed!);
  } catch {
    return;
  }
  const fits = {
    globalSaveData: (): boolean => true,
    achievements: Number.isFinite,
    settings: (value: unknown): boolean => /string|number|boolean/.test(typeof value),
  };
  for (const part of Object.keys(fits) as (keyof typeof fits)[]) {
    if (typeof theirs[part] !== "object") continue;
    for (const [key, value] of Object.entries(theirs[part] ?? {})) {
      if (fits[part](value) && !Object.hasOwn(profile[part], key)) put<unknown>(profile[part], key, value);
    }
  }
}
