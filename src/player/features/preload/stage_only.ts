/** Fetches ahead for a game that has no maps, and whose only pictures are the stage's. */
import type { Feature } from "../../feature.ts";
import { keepFetching } from "./queue.ts";
import { readAhead, runningLabels } from "./read_ahead.ts";

export const feature: Feature = {
  start(session) {
    const { game } = session;
    keepFetching(session, () => readAhead(game, new Set(runningLabels(game)), new Set()));
  },
};
