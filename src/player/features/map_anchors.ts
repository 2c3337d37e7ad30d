/** Lets a speech bubble point at the things on a map. Only a game with both has this code. */
import type { Feature } from "../feature.ts";
import { boxOnMap } from "../world/anchor.ts";

export const feature: Feature = { boxOf: boxOnMap };
