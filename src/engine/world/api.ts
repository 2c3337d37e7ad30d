/** What a game's modules import from `storykiln/world`. */
export { Entity } from "./entities/entity.ts";
export type { WorldEvent } from "./events/events.ts";
export type * from "./objects/types.ts";
export * from "./ascii/api.ts";
export * from "./classes/api.ts";
