/** What ACTION does. */
import { type Entity } from "../entities/entity.ts";
import type { LiveMap } from "../live_map.ts";
import { withinReach } from "../movement/touch.ts";
import { broadcastLater, callHandlers, hasHandler } from "./events.ts";

export function isUsable(entity: Entity): boolean {
  return hasHandler(entity, "conversation");
}

/** The entity that ACTION would use now. */
export function usableNear(live: LiveMap): Entity | undefined {
  return withinReach(live, live.player, live.player.facing, isUsable);
}

export function interact(live: LiveMap): void {
  const target = usableNear(live);
  if (!target) return;
  broadcastLater(live.game, { name: "playerDidInteract", target });
  callHandlers(target, "conversation");
}
