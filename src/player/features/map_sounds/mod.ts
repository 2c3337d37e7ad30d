import type { Feature } from "../../feature.ts";
import type { PlayCue } from "./cues.ts";

/** Plays the sounds of maps. Its code is fetched with the first of them. */
export const feature: Feature = {
  start(session) {
    let loading: Promise<PlayCue> | undefined;
    session.listen((signal) => {
      if (signal.type !== "cue") return;
      loading ??= import("./cues.ts").then(({ connect }) => connect(session));
      // A sound that cannot be had is left out, and the next one tries again.
      loading.then((play) => play(signal.cue, signal.volume), () => loading = undefined);
    });
  },
};
