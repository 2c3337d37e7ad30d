import { newProfile } from "../../engine/new_state.ts";
import { pack } from "../../engine/save/pack.ts";
import type { Profile } from "../../engine/state.ts";
import type { mergeProfile } from "./reading.ts";
import type { Store } from "./store.ts";

export const textOf = (part: unknown): string => JSON.stringify(pack(part));

/** Keeps a tab's profile and the stored one in step, key by key, so that two tabs add to each other. */
export class SharedProfile {
  /** The profile on which this tab and storage last agreed. */
  agreed = textOf(newProfile());
  /** Where an unreadable profile was copied to. */
  copy?: string;

  constructor(readonly store: Store) {}

  /** Without `merge`, a stored profile that has changed is left alone. */
  sync(profile: Profile, merge?: typeof mergeProfile): void {
    const { store } = this;
    const stored = store.stored("profile");
    if (stored !== null && stored !== this.agreed && !merge?.(this, profile, stored)) return;
    const text = textOf(profile);
    if (text === this.agreed) store.memory.delete("profile");
    else if (store.put("profile", text)) this.agreed = text;
  }
}
