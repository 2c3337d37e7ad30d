import { importNarratSaves } from "../../engine/save/narrat/mod.ts";
import type { Profile } from "../../engine/state.ts";
import type { Config } from "../../format/config/mod.ts";
import type { Saves } from "./mod.ts";
import { listSlots } from "./reading.ts";

/** Copies narrat's saves into empty slots, and its profile under ours, once. narrat's own key is only read. */
export function adoptNarratSaves(saves: Saves, profile: Profile, config: Config): void {
  const { store } = saves;
  if (store.get("narrat")) return;
  const found = importNarratSaves((key) => store.readKey(key), config);
  if (!found) return;
  const isManual = config.common.saves.mode === "manual";
  const present = listSlots(saves).map(({ save }) => JSON.stringify(save?.state));
  const latest = Math.max(...found.saves.map(({ save }) => save.savedAt));
  for (const { slot, auto, last, save } of found.saves) {
    // An earlier attempt may have run out of room halfway.
    if (present.includes(JSON.stringify(save.state))) continue;
    const wanted = `slot-${isManual ? slot : slot + 1}`;
    const isFree = wanted !== "slot-0" && store.get(wanted) === null;
    const id = isManual && auto ? store.freeName("auto") : isFree ? wanted : store.freeName("slot");
    // narrat names its own autosave, and here a name would stop play from going on in it.
    const name = isManual && auto ? undefined : save.name;
    // Continue goes by time, and must open the save that it opened in narrat.
    store.put(id!, JSON.stringify({ ...save, name, savedAt: last ? latest + 1 : save.savedAt }));
  }
  for (const part of Object.keys(found.profile) as (keyof Profile)[]) {
    Object.assign(profile, { [part]: { ...found.profile[part], ...profile[part] } });
  }
  if (!store.failing) store.put("narrat", "imported");
}
