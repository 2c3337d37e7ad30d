/** Converts what narrat 2 to 4 left in a player's browser. */
import type { Config } from "../../../format/config/mod.ts";
import { type Save, SAVE_VERSION } from "../../../format/save.ts";
import { newProfile } from "../../new_state.ts";
import { mapValues } from "../../values/records.ts";
import type { Profile } from "../../state.ts";
import { checkSave } from "../check.ts";
import { type NarratFile, type NarratSave, stateFromNarrat } from "./state.ts";
import { pack } from "../encoding/pack.ts";
import { attempt } from "../../values/attempt.ts";

export interface NarratImport {
  /** `slot` is narrat's number for it, from 0. `last` marks the one that its Continue button would open. */
  saves: { slot: number; auto: boolean; last: boolean; save: Save }[];
  profile: Profile;
}

/** Undefined if narrat has stored nothing that can be read. A slot that cannot be converted is left out. */
export function importNarratSaves(read: (key: string) => string | null, config: Config): NarratImport | undefined {
  return attempt(() => {
    const file: NarratFile = JSON.parse(read(`NARRAT_SAVE_${config.common.saveFileName}`) ?? "");
    const saves = file.slots.flatMap((stored, slot) =>
      attempt(() => ({
        slot,
        auto: stored.slotType === "auto",
        last: stored.id === file.lastSaveSlot,
        save: convert(stored.saveData!, config),
      })) ?? []
    );
    return { saves, profile: attempt(() => profileFrom(file)) ?? newProfile() };
  });
}

function convert(old: NarratSave, config: Config): Save {
  const state = stateFromNarrat(old, config);
  const save: Save = {
    version: SAVE_VERSION,
    game: config.common.saveFileName,
    savedAt: Date.parse(old.metadata?.saveDate ?? "") || 0,
    playTime: state.playTime,
    line: state.log.at(-1)?.text,
    name: old.metadata?.name,
    // narrat saves at the start of a label, which is where a place without a line resolves.
    places: state.stack.map(() => ({ revision: "", lines: [], repeated: [] })),
    state: pack(state),
  };
  checkSave(save);
  return save;
}

function profileFrom({ globalSave, slots }: NarratFile): Profile {
  // Before narrat 4, each slot had its own settings.
  const { baseSettings, customSettings } = {
    ...slots.find((slot) => slot?.saveData?.settings)?.saveData?.settings,
    ...Object.keys(globalSave?.settings?.baseSettings ?? {}).length > 0 && globalSave?.settings,
  };
  // narrat stores a master volume of 1 for a player who never moved the slider, whatever the game's own volume.
  const settings = Object.entries({ ...baseSettings, ...customSettings })
    .filter(([id, value]) => id !== "masterVolume" || value !== 1);
  const unlocked = Object.entries(globalSave?.achievements?.achievements ?? {}).filter(([, one]) => one?.unlocked);
  return {
    globalSaveData: { ...globalSave?.data },
    achievements: mapValues(Object.fromEntries(unlocked), ({ unlockTime }) => Date.parse(unlockTime ?? "") || 0),
    settings: Object.fromEntries(settings.filter(([, value]) => /string|number|boolean/.test(typeof value))),
  };
}
