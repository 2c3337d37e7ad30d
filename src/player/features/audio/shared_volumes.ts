import type { Session } from "../../session.ts";
import { VOLUME_NAMES, volumesIn, watchVolumes, writeVolumes } from "./volumes.ts";

/** Keeps the game's volume settings and those of the site's other pages the same. */
export function shareVolumes(session: Session): void {
  const { game } = session;
  const siteId = game.config.audio.siteId ?? game.config.common.saveFileName;
  const current = (): string => JSON.stringify(volumesIn(game.profile.settings));
  let known = current();
  watchVolumes(siteId, (stored) => {
    const { settings } = game.profile;
    for (const name of VOLUME_NAMES) {
      if (stored[name] === undefined) delete settings[name];
      else settings[name] = stored[name];
    }
    known = current();
    session.render();
  });
  session.listen(({ type }) => {
    if (type !== "change" || current() === known) return;
    known = current();
    writeVolumes(siteId, volumesIn(game.profile.settings));
  });
}
