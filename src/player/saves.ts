import type { Game } from "../engine/game.ts";
import { newProfile } from "../engine/new_state.ts";
import { createSave, packProfile, readSave, unpackProfile } from "../engine/save/mod.ts";
import type { Profile } from "../engine/state.ts";
import type { Packed, Save } from "../format/save.ts";

export type Slot = "auto" | `slot-${number}`;

/** One game's keys in storage. Nothing here throws, and nothing that could not be read is ever lost. */
export class Saves {
  /** Whether the latest write was refused. */
  refused = false;
  /** The keys that hold something which cannot be read. */
  readonly unreadable = new Set<string>();
  #profileText?: string;

  /** `storage` is a function because a browser may throw at the mere mention of `localStorage`. */
  constructor(readonly gameId: string, readonly storage: () => Pick<Storage, "getItem" | "setItem">) {}

  read(slot: Slot): Save | undefined {
    return this.#read(slot, (save: Save) => readSave(save) && save);
  }

  /** Returns whether the game is now in storage. */
  write(slot: Slot, game: Game): boolean {
    return this.#write(slot, JSON.stringify(createSave(game)));
  }

  readProfile(): Profile {
    const profile = this.#read("profile", (packed: Packed) => {
      const read = unpackProfile(packed);
      if (!read.settings || !read.achievements || !read.globalSaveData) throw new Error("The profile is damaged.");
      return read;
    }) ?? newProfile();
    this.#profileText = JSON.stringify(packProfile(profile));
    return profile;
  }

  /** Writes only a profile that has changed. */
  writeProfile(profile: Profile): void {
    const text = JSON.stringify(packProfile(profile));
    if (text !== this.#profileText && this.#write("profile", text)) this.#profileText = text;
  }

  #key(name: string): string {
    return `storykiln:${this.gameId}:${name}`;
  }

  #read<Json, Result>(name: string, open: (json: Json) => Result): Result | undefined {
    let text: string | null = null;
    try {
      text = this.storage().getItem(this.#key(name));
      if (text !== null) return open(JSON.parse(text));
    } catch {
      if (text !== null) this.unreadable.add(name);
    }
  }

  #write(name: string, text: string): boolean {
    try {
      if (this.unreadable.has(name)) this.#setAside(name);
      this.storage().setItem(this.#key(name), text);
      this.refused = false;
    } catch {
      this.refused = true;
    }
    return !this.refused;
  }

  #setAside(name: string): void {
    const storage = this.storage();
    const keptKey = (copy: number): string => this.#key(`${name}:unreadable-${copy}`);
    let copy = 1;
    while (storage.getItem(keptKey(copy)) !== null) copy++;
    storage.setItem(keptKey(copy), storage.getItem(this.#key(name)) ?? "");
    this.unreadable.delete(name);
  }
}
