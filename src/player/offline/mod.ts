import { UPDATE_EVENT } from "../../format/offline.ts";
import type { Feature } from "../feature.ts";
import { OFFLINE_TEXTS } from "./texts.ts";

/** Tells the player of a release that has arrived under an open game. */
export const feature: Feature = {
  start(session) {
    addEventListener(UPDATE_EVENT, () => session.emit({ type: "notify", text: OFFLINE_TEXTS.newRelease }));
  },
};
