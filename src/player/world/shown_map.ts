import type { LiveMap } from "../../engine/world/live_map.ts";
import type { Lens } from "./drawing/lens.ts";

/** Kept up by the map view, for the parts of the player outside it. */
export const shownMap: { live?: LiveMap; lens?: Lens; isWalking: boolean } = { isWalking: false };
