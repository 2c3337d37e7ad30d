import { newProfile } from "../../engine/new_state.ts";
import { pack } from "../../engine/save/encoding/pack.ts";
import type { Profile } from "../../engine/state.ts";
import type { mergeProfile } from "./reading.ts";
import type { Store } from "./store.ts";

export const textOf = (part: unknown): string => JSON.stringify(pack(part));

/** Settings that a feature stores elsewhere. The running game's profile has them, and the stored one does not. */
export interface OutsideSettings {
  names: readonly string[];
  /** Is given the settings of each stored profile that is read, because an earlier release kept them all there. */
  inherit(settings: Profile["settings"]): void;
}

function withoutSettings(profile: Profile, names: readonly string[] = []): Profile {
  const settings = { ...profile.settings };
  for (const name of names) delete settings[name];
  return { ...profile, settings };
}

/** Keeps a tab's profile and the stored one in step, key by key, so that two tabs add to each other. */
export class SharedProfile {
  /** The profile on which this tab and storage last agreed. */
  agreed = textOf(newProfile());
  /** Where an unreadable profile was copied to. */
  copy?: string;

  constructor(readonly store: Store) {}

  /** Without `merge`, a stored profile that has changed is left alone. */
  sync(profile: Profile, merge?: typeof mergeProfile, outside?: OutsideSettings): void {
    const { store } = this;
    const stored = store.stored("profile");
    if (stored !== null && stored !== this.agreed && !merge?.(this, profile, stored, outside)) return;
    const text = textOf(withoutSettings(profile, outside?.names));
    if (text === this.agreed) store.memory.delete("profile");
    else if (store.put("profile", text)) this.agreed = text;
  }
}
