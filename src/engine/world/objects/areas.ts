/** The part for doors and trigger areas. Either does nothing while its field `disabled` is set. */
import { isDoor, isTriggerArea } from "../../../format/map/object_types.ts";
import { type Entity, fieldsOf, mapOf } from "../entities/entity.ts";
import { broadcastLater } from "../events/events.ts";
import type { LiveMap } from "../live_map.ts";
import { zonesAt } from "../movement/touch.ts";
import type { WorldPart } from "../part.ts";
import { warp } from "./warp.ts";

/** What this part stores in `LiveMap.kept`. */
interface Kept {
  /** The ids of the trigger areas that the player is in. */
  inside?: number[];
}

const isOn = (entity: Entity): boolean => !fieldsOf(entity).disabled;

function passDoor(door: Entity): void {
  const { levelName, map, mapName, entry, playerEntryPoint } = fieldsOf(door) as Record<string, string | undefined>;
  if (isOn(door)) warp(mapOf(door), levelName, entry || playerEntryPoint, map || mapName);
}

/** This runs as a handler, so that it also catches an area that the player crosses within a single step. */
function enterArea(target: Entity): void {
  const live = mapOf(target);
  const kept = live.kept as Kept;
  if (!isOn(target) || kept.inside?.includes(target.id)) return;
  kept.inside = [...kept.inside ?? [], target.id];
  broadcastLater(live.game, { name: "triggerAreaWasEntered", target });
}

function notice(live: LiveMap): void {
  const kept = live.kept as Kept;
  const now = zonesAt(live, live.player).filter(({ type }) => isTriggerArea(type));
  for (const id of kept.inside ?? []) {
    const target = live.entity(id);
    if (target && now.includes(target)) continue;
    kept.inside = kept.inside!.filter((other) => other !== id);
    if (target && isOn(target)) broadcastLater(live.game, { name: "triggerAreaWasExited", target });
  }
  now.forEach(enterArea);
}

export default (): WorldPart => ({
  describe({ fields, handlers }) {
    if (isTriggerArea(fields.type)) handlers.push({ table: { onEnter: enterArea } });
    else if (isDoor(fields.type, fields)) handlers.push({ table: { onEnter: passDoor, onCollide: passDoor } });
  },
  close: (live) => delete (live.kept as Kept).inside,
  notice,
});
