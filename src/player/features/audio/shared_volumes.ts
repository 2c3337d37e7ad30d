import type { Session } from "../../session.ts";
import { readVolumes, VOLUME_NAMES, type Volumes, volumesIn, watchVolumes, writeVolumes } from "./volumes.ts";

/** The volumes are stored once, for the whole site. The game's settings only mirror them. */
export function shareVolumes(session: Session): void {
  if (session.outsideSettings) return;
  const { game } = session;
  const siteId = game.config.audio.siteId ?? game.config.common.saveFileName;
  const current = (): string => JSON.stringify(volumesIn(game.profile.settings));
  let known = current();
  const mirror = (stored: Volumes): void => {
    const { settings } = game.profile;
    for (const name of VOLUME_NAMES) {
      if (stored[name] === undefined) delete settings[name];
      else settings[name] = stored[name];
    }
    known = current();
    session.render();
  };
  watchVolumes(siteId, mirror);
  session.outsideSettings = {
    names: VOLUME_NAMES,
    inherit(settings) {
      const volumes = volumesIn(settings);
      if (readVolumes(siteId) || Object.keys(volumes).length === 0) return;
      writeVolumes(siteId, volumes);
      mirror(volumes);
    },
  };
  session.listen(({ type }) => {
    if (type !== "change" || current() === known) return;
    known = current();
    const volumes = volumesIn(game.profile.settings);
    // While the site is muted, a page's button must still know what to return to.
    if (volumes.masterVolume === 0) volumes.beforeMute = readVolumes(siteId)?.beforeMute;
    writeVolumes(siteId, volumes);
  });
}
