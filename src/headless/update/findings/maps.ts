/** Loads a save from each old map that has changed or is gone. */
import { Game } from "../../../engine/game.ts";
import { withResources } from "../../../engine/interpreter/with_resources.ts";
import type { Doubt } from "../../../engine/save/fit/doubts.ts";
import { fitSave } from "../../../engine/save/load.ts";
import { createSave } from "../../../engine/save/mod.ts";
import { enterMap } from "../../../engine/world/mod.ts";
import { type BakedMap, mapKey } from "../../../format/map/baked_map.ts";
import type { Save } from "../../../format/save.ts";
import { fallback } from "./places.ts";
import type { Update } from "../update.ts";
import type { Version } from "../version.ts";

export async function reportDoubtfulMaps(update: Update): Promise<void> {
  const { old, now } = update;
  for (const name of old.game.story.world ? old.build.maps!.names : []) {
    const [was, is] = [old, now].map(({ game }) => game.resources.peek<BakedMap>(mapKey(name)));
    if (!was || (now.game.story.world && JSON.stringify(was) === JSON.stringify(is))) continue;
    for (const entry of [undefined, ...Object.keys(was.entries)]) {
      const save = await saveOnMap(old, name, entry);
      const fitted = save && fitSave(now.game, save);
      const doubt = fitted?.doubts.find(({ about }) => about === "map");
      if (!doubt) continue;
      reportMap(update, doubt, fitted!.state.world?.player?.map ?? name);
      break;
    }
  }
}

async function saveOnMap({ game: { story, host } }: Version, name: string, entry?: string): Promise<Save | undefined> {
  const game = new Game(story, host);
  game.state.scene = "playing";
  try {
    await withResources(game, () => enterMap(game, name, entry));
  } catch {
    // The map's code may count on a story that has run. The player has arrived by then, which is all that a save needs.
  }
  const { world } = game.state;
  if (!world?.player) return undefined;
  // The save is that of a player who stands on the map after its scripts have run.
  Object.assign(game.state, { stack: [], pause: undefined });
  world.queue = [];
  return createSave(game);
}

function reportMap({ now, report }: Update, { kind, name }: Doubt, today: string): void {
  const at = now.build.maps?.places.get(today)?.at ?? now.source.locate(["common", "saves"]);
  const save = `A save on the old map "${name}"`;
  if (kind === "recovery" || kind === "restart") {
    return report.warn(at, "save-place-lost", `${save} ${fallback(now, kind, "renamedMaps", name)}`);
  }
  const mend = today === name
    ? "Keep more of the map around its entries as it was, or change it in two updates."
    : `If "${today}" is its successor, say so: "saves: { renamedMaps: { ${name}: ${today} } }".`;
  report.warn(at, "save-place-guessed", `${save} cannot be placed for certain, and the player is told. ${mend}`);
}
