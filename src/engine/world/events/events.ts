/** How handlers are called. A function runs at once, and a label as soon as no script runs. */
import type { Game } from "../../game.ts";
import type { Value } from "../../state.ts";
import { type Entity, fieldsOf, mapOf, PLACEMENT } from "../entities/entity.ts";
import type { LiveMap } from "../live_map.ts";
import { guard } from "./guard.ts";
import { schedule } from "./tasks.ts";
import { worldApi } from "./world_api.ts";

/** An event that is broadcast to the whole map. */
export interface WorldEvent {
  name: string;
  /** The entity that it is about. */
  target?: Entity;
  /** The id of the objective that it is about. */
  objective?: string;
  [detail: string]: unknown;
}

function isHandler(value: unknown): boolean {
  return typeof value === "function" || (typeof value === "string" && value !== "");
}

export function hasHandler(entity: Entity, name: string): boolean {
  return entity[PLACEMENT].handlers.some(({ table }) => isHandler(table[name]));
}

/** `mapDidLoad` is heard by `onMapDidLoad`. */
function handlerName(event: string): string {
  return `on${event[0].toUpperCase()}${event.slice(1)}`;
}

/**
 * A function gets `(entity, ...args, world)`, and a method `(...args, world)`. A label gets the entity's id and
 * `labelArgs`, and is skipped if those are null.
 */
export function callHandlers(entity: Entity, name: string, args: unknown[] = [], labelArgs: Value[] | null = []): void {
  const { game } = mapOf(entity);
  for (const { table, file, areMethods } of entity[PLACEMENT].handlers) {
    const handler = table[name];
    if (entity[PLACEMENT].isGone || !isHandler(handler)) continue;
    if (typeof handler === "function") {
      const given = [...areMethods ? [] : [entity], ...args, worldApi(game)];
      guard(game, file, name, () => handler.apply(areMethods ? entity : table, given));
    } else if (labelArgs) schedule(game, ["label", handler as string, entity.id, ...labelArgs]);
  }
}

/** Calls one entity's handlers for an event, such as `onCollide`. */
export function tell(entity: Entity, name: string): void {
  callHandlers(entity, handlerName(name), [{ name, target: entity }]);
}

/**
 * Sends an event to the whole map. A label cannot compare the target with its entity, so it gets only that entity's
 * events.
 */
export function broadcast(live: LiveMap, event: WorldEvent): void {
  for (const part of live.parts) part.hear?.(event, live);
  const name = handlerName(event.name);
  for (const entity of live.listeners(name)) {
    const concerns = (event.target ?? event.npc ?? entity) === entity &&
      (!event.objective || event.objective === (fieldsOf(entity).objectiveName || event.objective));
    callHandlers(entity, name, [event], concerns ? [event.objective] : null);
  }
}

/** Queues a broadcast as a task. */
export function broadcastLater(game: Game, { target, ...event }: WorldEvent): void {
  schedule(game, ["broadcast", event as Value, target?.id]);
}
