/** Reports what an update of a game does to its players' saves. */
import type { GameOutput } from "../../build/link/output/game_output.ts";
import { findCounterparts } from "./counterparts.ts";
import { reportDoubtfulMaps } from "./findings/maps.ts";
import { reportDoubtfulPlaces } from "./findings/places.ts";
import { reportLackingVariables } from "./findings/variables.ts";
import { reportSkippedEffects } from "./findings/effects.ts";
import { findLandings } from "./landings.ts";
import type { Update } from "./update.ts";
import { openVersion } from "./version.ts";

/** Both games must have compiled. The findings go to the report of the new one. */
export async function checkUpdate(oldBuild: GameOutput, build: GameOutput): Promise<void> {
  const [was, is] = [oldBuild, build].map(({ source }) => source!.config.common);
  if (was.saves.disabled) return;
  const { report } = build;
  if (was.saveFileName !== is.saveFileName) {
    const message = `The game saved as "${was.saveFileName}", and now saves as "${is.saveFileName}", so every player ` +
      `loses their saves. Keep the old name: saveFileName: ${JSON.stringify(was.saveFileName)}`;
    report.warn(build.source!.locate(["common", "saveFileName"]), "save-name-changed", message);
  }
  const [old, now] = [await openVersion(oldBuild), await openVersion(build)];
  const landings = findLandings(old, now);
  const update: Update = { ...landings, old, now, report, counterparts: findCounterparts(old, now, landings.renamed) };
  reportDoubtfulPlaces(update);
  await reportDoubtfulMaps(update);
  reportSkippedEffects(update, reportLackingVariables(update));
}
