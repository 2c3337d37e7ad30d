/** Saves as a file, and as text that survives mail and chat. */
import { put } from "../../engine/values/records.ts";
import { checkSave } from "../../engine/save/check.ts";
import { pack } from "../../engine/save/pack.ts";
import { SaveError, unpackProfile } from "../../engine/save/read.ts";
import type { Profile } from "../../engine/state.ts";
import type { Packed } from "../../format/save.ts";
import type { Saves, StoredSave } from "./mod.ts";
import { listSlots } from "./reading.ts";
import { SAVE_TEXTS } from "./texts.ts";

/** In characters. A browser stores about five million for a whole origin. */
export const MAX_IMPORT_LENGTH = 16 * 1024 * 1024;

export interface Bundle {
  game: string;
  /** By slot. One that cannot be read is carried as its text. */
  slots: Record<string, StoredSave | string>;
  profile?: Packed;
}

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

/** Base64 has no spaces, quotes or dashes for a mail program to change. */
export function encodeBundle(bundle: Bundle): string {
  const bytes = new TextEncoder().encode(JSON.stringify(bundle));
  return `storykiln:${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}:end`;
}

/** Reads UTF-8 or UTF-16, as an editor may have saved the file. */
export function decodeFile(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const wide = first === 0xff || (first > 0 && second === 0) ? "utf-16le" : first === 0xfe || !first ? "utf-16be" : "";
  return new TextDecoder(wide || "utf-8").decode(bytes);
}

/** Takes an export as a file or as text, or a single save. Throws an error for the player to read. */
export function parseBundle(text: string, game: string): Bundle {
  if (text.length > MAX_IMPORT_LENGTH) throw new Error(SAVE_TEXTS.tooLarge);
  let read: Partial<Bundle & StoredSave>;
  try {
    const json = text.trim().startsWith("{") ? text.trim() : fromBase64(text);
    read = JSON.parse(json);
  } catch {
    throw new Error(SAVE_TEXTS.notAnExport);
  }
  const slots = read?.state ? { "slot-1": read as StoredSave } : read?.slots;
  if (typeof read?.game !== "string" || !slots || typeof slots !== "object") throw new Error(SAVE_TEXTS.notAnExport);
  const owners = [read.game, ...Object.values(slots).map((save) => (save as StoredSave)?.game ?? game)];
  const other = owners.find((owner) => owner !== game);
  if (other !== undefined) throw new Error(SAVE_TEXTS.otherGame(String(other).slice(0, 100), game));
  return { game, slots, profile: read.profile };
}

function fromBase64(text: string): string {
  // Spaces, line ends, invisible marks and the `>` of a quoted mail are no part of it.
  const [, digits] = text.replace(/[\s>\p{Cf}]/gu, "").match(/storykiln:([a-z\d+/=]*):end/i)!;
  const bytes = Uint8Array.from(atob(digits), (letter) => letter.charCodeAt(0));
  return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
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
  const keepsPlace = ([id]: [string, StoredSave]): boolean => /^(slot-[1-9]\d{0,3}|quick)$/.test(id) && !store.get(id);
  const moving = fresh.filter((entry) => !keepsPlace(entry));
  for (const [id, save] of fresh.filter(keepsPlace)) store.put(id, JSON.stringify(save));
  // An autosave goes to a numbered slot, where no later autosave pushes it out.
  for (const [, save] of moving) store.put(store.freeName("slot")!, JSON.stringify(save));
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
