/** Hot reload: the running game is saved, and that save is loaded into the new build's story. */
import { leaveGame } from "../../../engine/inputs.ts";
import { withResources } from "../../../engine/interpreter/with_resources.ts";
import { createSave } from "../../../engine/save/mod.ts";
import type { Manifest } from "../../../format/manifest.ts";
import { mapKey } from "../../../format/map/baked_map.ts";
import type { BrowserSession } from "../../browser_session.ts";
import { isOnTitle } from "../../session.ts";
import { standsFree } from "./new_walls.ts";
import { carryOn, putBack, untilIdle } from "./resume.ts";
import { type EngineModules, standIn } from "./stories.ts";

/** If it fails, the running game is as it was. `onNewLooks` is told if a picture or the config has changed. */
export async function update(
  session: BrowserSession,
  [old, fresh]: [Manifest, Manifest],
  modules: EngineModules,
  onNewLooks: () => void,
): Promise<void> {
  const { game, manifest } = session;
  const differs = (field: keyof Manifest): boolean => JSON.stringify(fresh[field]) !== JSON.stringify(old[field]);
  const hasNewLooks = differs("config") || differs("assets");
  if (!hasNewLooks && !differs("resources") && !differs("lenient")) return;
  const next = await standIn(game, old, fresh, modules);
  // The player may go on while something is fetched, so each attempt saves anew, and the last one swaps at once.
  const attempt = (): Promise<void> | undefined => {
    if (game.busy) return undefined;
    const save = isOnTitle(game) ? undefined : createSave(game);
    if (save) putBack(next, save, game.state.log);
    else leaveGame(next);
    next.story.translator?.settle(next);
    const map = next.state.world?.player?.map;
    if (map !== undefined && next.resources.exists(mapKey(map))) next.resource(mapKey(map));
    const wasFree = standsFree(game);
    const { story, resources, program, state, config, isSpent } = next;
    Object.assign(game, { story, resources, program, state, config, isSpent, fault: undefined });
    Object.assign(manifest, { lenient: undefined }, fresh, { config: story.config });
    if (hasNewLooks) onNewLooks();
    return carryOn(session, wasFree);
  };
  for (let isDone = false; !isDone;) {
    await untilIdle(game);
    isDone = await withResources(next, () => attempt()?.then(() => true) ?? false);
  }
}
