/** The map that the player is on, with its entity objects. It is built from the baked map and the state. */
import { type BakedMap, type BakedObject, mapKey } from "../../format/map/baked_map.ts";
import type { Point } from "../../format/map/shapes.ts";
import { surroundingsOf } from "../../format/map/signature/patches.ts";
import type { Game } from "../game.ts";
import { own, put } from "../values/records.ts";
import type { Dictionary } from "../state.ts";
import { describe, Entity, PLACEMENT } from "./entities/entity.ts";
import { FieldReader, FieldWriter } from "./entities/fields.ts";
import { callHandlers, hasHandler } from "./events/events.ts";
import { Space } from "./entities/space.ts";
import type { Glide } from "./entities/glide.ts";
import type { WorldPart } from "./part.ts";
import { FIRST_MADE_ID, type MapState, type PlayerState, type WorldState } from "./state.ts";
import { worldSystem } from "./system.ts";

/** The cache is keyed by the player's state, so a load, which replaces the state, also discards the open map. */
const opened = new WeakMap<PlayerState, LiveMap>();

/** The map that the player is on, if it is open. */
export function openedMap({ state }: Game): LiveMap | undefined {
  const player = state.world?.player;
  return player && opened.get(player);
}

/** Returns the map that the player is on. It may have to load the map, so call it before changing any state. */
export function currentMap(game: Game): LiveMap | undefined {
  const player = game.state.world?.player;
  if (!player || opened.has(player)) return openedMap(game);
  return game.resources.exists(mapKey(player.map)) ? new LiveMap(game, player, mapFor(game, player.map)) : undefined;
}

/**
 * Returns a baked map, after adapting its saved state to it. It may have to load, so call it before changing any state.
 */
export function mapFor(game: Game, name: string): BakedMap {
  const map = game.resource<BakedMap>(mapKey(name));
  const saved = own(game.state.world?.maps, name);
  if (saved) { for (const part of worldSystem(game).parts) part.adapt?.(game.state, saved, map); }
  return map;
}

/** Notes which version of a map its state belongs to. */
export function sign({ story }: Game, name: string, saved: MapState, { signature }: BakedMap): void {
  // Outside a browser a story holds its resources, and not their hashes.
  const fileHash = story.resources[mapKey(name)];
  if (signature) saved.signature = signature;
  if (typeof fileHash === "string") saved.fileHash = fileHash;
  else delete saved.fileHash;
}

export class LiveMap extends Space {
  readonly name: string;
  readonly world: WorldState;
  readonly saved: MapState;
  readonly parts: WorldPart[];
  /** What the parts keep for this map, under names of their own. It is saved as an entity's fields are. */
  readonly kept: Record<string, unknown> = {};
  /**
   * The promises that authors' code is awaiting. Each resolves at the world time `due`, or when a task gives its
   * `token`.
   */
  readonly waits = new Set<{ due: number; token?: number; resolve(): void }>();
  /** Set when one of them was resolved, and its callbacks have yet to run. */
  hasWoken = false;
  /** The animation of the player's last move. */
  playerGlide?: Glide;
  cameraGlide?: Glide;
  /** A shake of the picture by up to `pixels`. `at` gives its offset at a time of the world, until it is over. */
  shake?: { pixels: number; at(time: number): Point | undefined };
  /** `isOpening` is set while the parts open the map. `isRestoring` is also set if a load caused that. */
  isOpening = true;
  isRestoring: boolean;
  readonly #listeners = new Map<string, Entity[]>();
  #classes?: Record<string, new () => object>;

  constructor(readonly game: Game, readonly player: PlayerState, map: BakedMap, isArriving = false) {
    super(map);
    this.isRestoring = !isArriving;
    opened.set(player, this);
    this.name = player.map;
    this.world = game.state.world!;
    this.parts = worldSystem(game).parts;
    this.saved = own(this.world.maps, this.name) ??
      put(this.world.maps, this.name, { entities: {}, made: {}, parts: {} });
    sign(game, this.name, this.saved, map);
    const { entities, made, parts, wasWaiting } = this.saved;
    const objects = [map.objects, ...this.parts.map((part) => part.objects?.(map) ?? [])].flat();
    const madeObjects = (Object.values(made) as unknown as BakedObject[]).sort((a, b) => b.id - a.id);
    for (const baked of [...objects, ...madeObjects]) if (entities[baked.id] !== null) this.#bringToLife(baked);
    const reader = this.parts.at(-1)?.reader?.(this) ?? new FieldReader(this);
    for (const [id, fields] of Object.entries(entities)) {
      const entity = this.entity(Number(id));
      if (entity && fields) reader.assign(entity, fields);
    }
    reader.assign(this.kept, parts);
    // The code that would have released the player was awaiting a promise, and does not resume after a load.
    if (wasWaiting) delete player.held;
    for (const part of this.parts) part.open?.(this);
    this.isOpening = this.isRestoring = false;
  }

  /** Makes an entity during play. `from` is saved, so it holds plain data alone. */
  add(from: Omit<BakedObject, "id">, entity?: Entity): Entity {
    const baked = { ...from, id: this.saved.lastMade = (this.saved.lastMade ?? FIRST_MADE_ID) - 1 };
    this.saved.made[baked.id] = baked as unknown as Dictionary;
    const added = this.#bringToLife(baked, entity);
    this.#listeners.clear();
    for (const part of this.parts) part.added?.(added, this);
    return added;
  }

  remove(entity: Entity): void {
    if (entity[PLACEMENT].isGone) return;
    this.takeOff(entity);
    const { entities, made } = this.saved;
    if (made[entity.id]) [made, entities].forEach((record) => delete record[entity.id]);
    else entities[entity.id] = null;
    this.#listeners.clear();
    for (const part of this.parts) part.removing?.(entity, this);
  }

  /** Lets an entity update its appearance from its `state`. */
  render(entity: Entity): void {
    callHandlers(entity, "render");
  }

  /**
   * Returns the entities that have a handler of this name. The list is a snapshot, so handlers may add and remove
   * entities.
   */
  listeners(name: string): readonly Entity[] {
    let found = this.#listeners.get(name);
    if (!found) this.#listeners.set(name, found = this.entities.filter((entity) => hasHandler(entity, name)));
    return found;
  }

  /** Writes the entities back to the state. Saved data of objects that the map no longer has is kept. */
  store(): void {
    const writer = this.parts.at(-1)?.writer?.(this) ?? new FieldWriter(this);
    const { saved } = this;
    const stored = new Set(Object.keys(saved.entities).map(Number));
    for (const entity of this.entities) {
      const changes = writer.changesOf(entity);
      if (changes) saved.entities[entity.id] = changes;
      else if (stored.has(entity.id)) delete saved.entities[entity.id];
    }
    saved.parts = writer.write(this.kept) as Dictionary;
    saved.surroundings = surroundingsOf(this.map, this.player);
    if (this.waits.size > 0) saved.wasWaiting = true;
    else delete saved.wasWaiting;
  }

  get classes(): Record<string, new () => object> {
    return this.#classes ??= Object.assign({}, ...this.parts.map((part) => part.classes?.()));
  }

  nameOfClass(value: object): string | undefined {
    const prototype = Object.getPrototypeOf(value);
    if (prototype !== Object.prototype) {
      return Object.keys(this.classes).find((name) => this.classes[name].prototype === prototype);
    }
  }

  #bringToLife(baked: BakedObject, entity?: Entity): Entity {
    for (const part of this.parts) entity ??= part.construct?.(baked, this);
    entity ??= new Entity();
    const description = describe(baked);
    for (const part of this.parts) part.describe?.(description, this, entity);
    this.place(entity, description);
    return entity;
  }
}
