/** The files of `play --load` and `play --save`. */
import { readFileSync, statSync } from "node:fs";
import { displayPath } from "../../build/source/print_diagnostics.ts";
import { messageOf, printable } from "../../build/source/wording.ts";
import { newProfile } from "../../engine/new_state.ts";
import { checkSave } from "../../engine/save/check.ts";
import { packProfile } from "../../engine/save/mod.ts";
import { SaveError, unpackProfile } from "../../engine/save/read.ts";
import type { Profile } from "../../engine/state.ts";
import type { Save } from "../../format/save.ts";
import { decodeFile, MAX_IMPORT_LENGTH, otherGameIn, parseExport, type SaveExport } from "../../format/save_export.ts";
import { UsageError } from "../support/usage.ts";

export interface SaveFile {
  exported: SaveExport;
  /** The newest save that can be read. */
  save: Save;
  profile: Profile;
  /** What the player should know of the parts that cannot be read. */
  remarks: string[];
}

const FAULTS = { damaged: "is damaged", newer: "was made by a newer version of Storykiln" };

export function cannotLoad(file: string, reason: string): UsageError {
  return new UsageError(printable(`Cannot load "${displayPath(file)}": ${reason}.`));
}

export function saveFault(error: unknown): string {
  return FAULTS[error instanceof SaveError ? error.kind : "damaged"];
}

/** Reads a save or a player's export of the game that saves as `game`. */
export function readSaveFile(file: string, game: string): SaveFile {
  const exported = parseExport(textOf(file));
  if (!exported) throw cannotLoad(file, "it is neither a save nor an export, or a part of it is missing");
  const other = otherGameIn(exported, game);
  if (other !== undefined) {
    throw cannotLoad(file, `it is from the game "${other}", and the saveFileName of this one is "${game}"`);
  }
  const slots = Object.entries(exported.slots as Record<string, Save>)
    .map(([id, save]) => ({ id, save, fault: faultOf(save) }))
    .sort((a, b) => timeOf(b.save) - timeOf(a.save));
  if (slots.length === 0) throw cannotLoad(file, "the export holds no save");
  const newest = slots.find(({ fault }) => !fault);
  if (!newest) throw cannotLoad(file, `the save ${slots[0].fault}`);
  const remarks = slots.flatMap(({ id, fault }) => fault ? `The save "${id}" ${fault}, and is passed over.` : []);
  const profile = profileOf(exported);
  if (!profile) remarks.push("The settings and global data are damaged, and are passed over.");
  return { exported, save: newest.save, profile: profile ?? newProfile(), remarks: remarks.map(printable) };
}

function textOf(file: string): string {
  try {
    const found = statSync(file, { throwIfNoEntry: false });
    if (!found) throw new Error("there is no such file");
    if (found.isDirectory()) throw new Error("it is a folder");
    if (found.size > MAX_IMPORT_LENGTH) throw new Error("it is too large to be an export");
    return decodeFile(readFileSync(file));
  } catch (error) {
    throw cannotLoad(file, messageOf(error));
  }
}

function timeOf(save: Save | string): number {
  return Number((save as Save)?.savedAt) || 0;
}

function faultOf(save: Save): string | undefined {
  try {
    checkSave(save);
  } catch (error) {
    return saveFault(error);
  }
}

function profileOf({ profile: packed }: SaveExport): Profile | undefined {
  try {
    const profile = packed ? unpackProfile(packed) : newProfile();
    if (Object.values(profile).every((part) => part && typeof part === "object")) return profile;
  } catch {
    // The saves are still of use without it.
  }
}

/** A save with the profile, which a browser stores beside it. With `kept`, it is that export with one more slot. */
export function saveFileText(save: Save, profile: Profile, kept?: SaveExport): string {
  const isUsed = Object.values(profile).some((part) => Object.keys(part).length > 0);
  const packed = isUsed ? packProfile(profile) : undefined;
  // The playthrough's own clock runs ahead by the timers that it skipped.
  const savedAt = Math.max(Date.now(), ...Object.values(kept?.slots ?? {}).map((old) => timeOf(old) + 1));
  if (!kept) return JSON.stringify({ ...save, savedAt, profile: packed });
  let number = 1;
  while (Object.hasOwn(kept.slots, `auto-${number}`)) number++;
  const slots = { ...kept.slots, [`auto-${number}`]: { ...save, savedAt } };
  return JSON.stringify({ ...kept, slots, profile: packed });
}
