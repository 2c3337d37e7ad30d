/** What ACTION does. */
import { type Entity, mapOf } from "../entities/entity.ts";
import type { LiveMap } from "../live_map.ts";
import { withinReach } from "./touch.ts";
import { broadcastLater, hasHandler } from "../events/events.ts";
import { schedule } from "../events/tasks.ts";

export function isUsable(entity: Entity): boolean {
  const live = mapOf(entity);
  return !entity.interactionDisabled && (Boolean(entity.conversation) || hasHandler(entity, "onPlayerDidInteract") ||
    live.parts.some((part) => part.isUsable?.(entity, live)));
}

/** The entity that ACTION would use now. */
export function usableNear(live: LiveMap): Entity | undefined {
  return withinReach(live, live.player, live.player.facing, isUsable);
}

export function interact(live: LiveMap, target = usableNear(live)): void {
  if (!target) return;
  broadcastLater(live.game, { name: "playerDidInteract", target });
  if (target.conversation) converse(live, target.conversation, target);
  for (const part of live.parts) part.use?.(target, live);
}

/** Runs a label, and then broadcasts `conversationDidEnd`. */
export function converse({ game }: LiveMap, label: string, npc?: Entity): void {
  const conversation = String(label).trim();
  schedule(game, ["label", conversation, npc?.id], ["conversationEnd", { conversation, key: npc?.key }, npc?.id]);
}
