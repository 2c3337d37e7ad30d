/** What an object's sprite sheets give its entity: `sprite`, `playAnimation`, and a way to be drawn. */
import type { Looks } from "../../../format/map/object_looks.ts";
import { compose, type Matrix } from "../../../format/map/shapes.ts";
import { find } from "../../values/records.ts";
import { type Entity, mapOf, PLACEMENT } from "../entities/entity.ts";
import { type Draw, type Pen, turned } from "../entities/pen.ts";
import { after } from "../events/clock.ts";
import { watched } from "../events/guard.ts";
import type { LiveMap } from "../live_map.ts";
import { frameAt, type Showing } from "./frames.ts";

/** An entity, or the player. What its layers show is one of its fields, and so is saved. */
export interface Animated {
  $layers?: Record<number, Showing>;
}

/**
 * Returns the milliseconds left. An animation that is already playing is not restarted, nor is any while a map opens.
 */
export function startAnimation(live: LiveMap, actor: Animated, looks: Looks, name: string, loop?: boolean): number {
  const animation = find(looks.animations, name, "animation");
  const { time } = live.world;
  const { name: before, start = 0, loop: looped } = actor.$layers?.[animation.layer] ?? {};
  loop ??= animation.loop;
  const goesOn = before === name && looped === loop && (live.isOpening || loop || time < start + animation.ms - 1e-6);
  if (!goesOn) actor.$layers = { ...actor.$layers, [animation.layer]: { name, start: time, loop } };
  return Math.max(0, animation.ms - (goesOn ? time - start : 0));
}

export function addSprite(entity: Entity & Animated, looks: Looks): void {
  const alias = (field: "solid" | "visible" | "opacity" | "x" | "y"): PropertyDescriptor => ({
    get: () => entity[field],
    set: (value) => entity[field] = value as never,
  });
  const sprite = Object.defineProperties({ body: Object.defineProperty({}, "enable", alias("solid")) }, {
    visible: alias("visible"),
    alpha: alias("opacity"),
    x: alias("x"),
    y: alias("y"),
    frame: {
      get: () => frameAt(looks, 0, entity.$layers?.[0], entity.id, mapOf(entity).world.time)[0] ?? firstFrame(entity),
      set: (frame) => entity.$layers = { ...entity.$layers, 0: { frame } },
    },
  });
  const firstFrame = (entity: Entity): number => looks.layers[0]?.frame ?? entity[PLACEMENT].baked.tileId ?? 0;
  const playAnimation = (name: string, loop?: boolean): Promise<void> => {
    const live = mapOf(entity);
    const left = startAnimation(live, entity, looks, name, loop);
    const showing = (): Showing | undefined => entity.$layers?.[looks.animations[name].layer];
    const mine = showing();
    // The promise never resolves if another animation has replaced this one.
    return watched(live.game, new Promise((resolve) => after(live, left).then(() => showing() === mine && resolve())));
  };
  for (const [name, value] of Object.entries({ sprite, playAnimation })) {
    Object.defineProperty(entity, name, { value, configurable: true });
  }
}

/** `matrix` places the first layer, relative to `x` and `y`. */
export function drawLayers(pen: Pen, actor: Animated & { id?: number }, looks: Looks, place: SpritePlacement): void {
  looks.layers.forEach(({ path, width, height, columns, ...layer }, index) => {
    const [frame = layer.frame ?? place.tileId ?? 0, until] = frameAt(
      looks,
      index,
      actor.$layers?.[index],
      actor.id ?? 0,
      pen.time,
    );
    if (until < Infinity) pen.changesAt(until);
    const part = { x: frame % columns * width, y: Math.floor(frame / columns) * height, width, height };
    pen.image(path, part, compose(place.matrix, [1, 0, 0, 1, layer.x, layer.y]), place.x, place.y);
  });
}

interface SpritePlacement {
  matrix: Matrix;
  x: number;
  y: number;
  tileId?: number;
}

/** The first layer takes the place of the object's tile, or fills its shape. */
export function drawSheets(looks: Looks): Draw {
  const [{ width, height }] = looks.layers;
  return (entity, pen, x, y) => {
    const { sprite, box, tileId } = entity[PLACEMENT].baked;
    const size = sprite ? mapOf(entity).map.tiles[sprite.tile] : box;
    const fit: Matrix = [size.width / width, 0, 0, size.height / height, 0, 0];
    const placed = compose(sprite?.matrix ?? [1, 0, 0, 1, box.x, box.y], fit);
    const matrix = looks.animations.left ? placed : turned(entity, placed);
    drawLayers(pen, entity as Animated, looks, { matrix, x, y, tileId });
  };
}
