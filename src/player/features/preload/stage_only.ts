/** Fetches ahead for a game whose only pictures are the stage's. */
import type { Feature } from "../../feature.ts";
import { keepFetching } from "./queue.ts";
import { readAhead, runningLabels } from "./read_ahead.ts";

export const feature: Feature = {
  start(session) {
    const { game } = session;
    keepFetching(session, (labels) => readAhead(game, new Set([...runningLabels(game), ...labels]), new Set()));
  },
};
