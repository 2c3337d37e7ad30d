import { newProfile } from "../../engine/new_state.ts";
import { own, put } from "../../engine/records.ts";
import { packProfile, unpackProfile } from "../../engine/save/mod.ts";
import type { Profile } from "../../engine/state.ts";
import type { Store } from "./store.ts";

const textOf = (part: unknown): string => JSON.stringify(packProfile(part as Profile));

/** Keeps a tab's profile and the stored one in step, key by key, so that two tabs add to each other. */
export class SharedProfile {
  /** The profile on which this tab and storage last agreed. */
  #agreed = textOf(newProfile());
  /** Where an unreadable profile was copied to. */
  copy?: string;

  constructor(readonly store: Store) {}

  sync(profile: Profile): void {
    const { store } = this;
    const stored = store.stored("profile");
    if (stored !== null && stored !== this.#agreed) {
      try {
        this.#take(stored, profile);
      } catch {
        this.copy ??= store.freeName("unreadable-profile")!;
        if (!store.put(this.copy, stored)) return;
        this.#agreed = "";
      }
    }
    const text = textOf(profile);
    if (text === this.#agreed) store.memory.delete("profile");
    else if (store.put("profile", text)) this.#agreed = text;
  }

  /** Applies what another tab, or an earlier visit, has changed. */
  #take(stored: string, profile: Profile): void {
    const [before, after] = [this.#agreed, stored].map((text) => text ? unpackProfile(JSON.parse(text)) : newProfile());
    for (const part of Object.keys(profile) as (keyof Profile)[]) {
      const [was, is, mine] = [before[part], after[part], profile[part]] as Record<string, unknown>[];
      for (const key in { ...was, ...is }) {
        if (!Object.hasOwn(is, key)) delete mine[key];
        else if (textOf(own(was, key)) !== textOf(is[key])) put(mine, key, is[key]);
      }
    }
    this.#agreed = stored;
  }
}
