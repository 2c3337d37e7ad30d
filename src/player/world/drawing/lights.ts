/** Darkness, with the lights that part it and the shadows that they cast. */
import { type Entity, fieldsOf, PLACEMENT } from "../../../engine/world/entities/entity.ts";
import { shapeBounds } from "../../../engine/world/geometry/collision.ts";
import { SpatialIndex } from "../../../engine/world/geometry/spatial_index.ts";
import { shownAt } from "../../../engine/world/entities/glide.ts";
import type { BakedMap } from "../../../format/map/baked_map.ts";
import { boxesMeet, cornersOf, growBox, type Point, type Shape } from "../../../format/map/shapes.ts";
import type { DrawnMoment } from "./actors.ts";
import type { Camera } from "./camera.ts";
import { type CanvasPen, newContext } from "./pen.ts";

const NIGHT = "#04040e";

/** Radii in tiles: of `light: true` and of the player's own light, and the most that any may have. */
const USUAL_RADIUS = 4;
const MAX_RADIUS = 32;

/** The part of its radius in which a light has its full strength, and how much of its colour it gives to things. */
const CORE = 0.4;
const TINT = 0.3;

interface Light extends Point {
  radius: number;
  color?: unknown;
}

export class Lights {
  readonly #occluders: SpatialIndex<Shape>;
  readonly #night = newContext();
  readonly #glow = newContext();

  constructor(readonly map: BakedMap) {
    this.#occluders = new SpatialIndex(USUAL_RADIUS * map.grid.tileWidth);
    for (const shape of map.occluders ?? []) this.#occluders.set(shape, shapeBounds(shape));
  }

  /** `dimmers` are the entities that may overrule the map's `darkness` and `playerLight`. */
  draw(frame: DrawnMoment, pen: CanvasPen, camera: Camera, dimmers: Entity[]): void {
    const setting = (name: string) =>
      dimmers.filter(({ hidden }) => !hidden).map((entity) => fieldsOf(entity)[name]).findLast((value) =>
        value !== undefined
      ) ?? this.map.properties?.[name];
    const darkness = Math.min(1, Number(setting("darkness")));
    if (!(darkness > 0)) return;
    const night = this.#night;
    const scale = Math.min(1, camera.zoom);
    const [x, y] = [Math.floor(camera.x), Math.floor(camera.y)];
    reset(night, camera.width * scale + 2, camera.height * scale + 2);
    Object.assign(night, { fillStyle: NIGHT, globalAlpha: darkness });
    night.fillRect(0, 0, night.canvas.width, night.canvas.height);
    Object.assign(night, { globalCompositeOperation: "destination-out", globalAlpha: 1 });
    const lay = ({ canvas }: CanvasRenderingContext2D, x: number, y: number) =>
      pen.picture(canvas, undefined, [1 / scale, 0, 0, 1 / scale, 0, 0], x, y);
    const own: Light = { ...frame.player, radius: this.#radius(setting("playerLight") ?? frame.live.hasPlayer) };
    for (const light of [own, ...this.#lightsNear(frame, camera)]) {
      const area = growBox({ x: light.x, y: light.y, width: 0, height: 0 }, light.radius);
      if (!(light.radius > 0) || !boxesMeet(area, camera)) continue;
      this.#paintGlow(light, this.#occluders.near(area), scale);
      night.drawImage(this.#glow.canvas, (area.x - x) * scale, (area.y - y) * scale);
      if (!light.color) continue;
      pen.opacity = TINT * darkness;
      lay(this.#glow, area.x, area.y);
      pen.opacity = 1;
    }
    lay(night, x, y);
  }

  #radius(tiles: unknown): number {
    return Math.min(MAX_RADIUS, tiles === true ? USUAL_RADIUS : Number(tiles)) * this.map.grid.tileWidth;
  }

  #lightsNear({ live, time }: DrawnMoment, camera: Camera): Light[] {
    return live.entitiesNear(growBox(camera, this.#radius(MAX_RADIUS))).flatMap((entity) => {
      const { light, lightColor: color } = fieldsOf(entity);
      if (!light) return [];
      const { baked: { box }, glide } = entity[PLACEMENT];
      const { x, y } = shownAt(live, entity, glide, time);
      return { x: x + box.x + box.width / 2, y: y + box.y + box.height / 2, radius: this.#radius(light), color };
    });
  }

  #paintGlow(light: Light, occluders: Shape[], scale: number): void {
    const glow = this.#glow;
    const { radius, color = "#fff" } = light;
    reset(glow, 2 * radius * scale, 2 * radius * scale);
    glow.setTransform(scale, 0, 0, scale, radius * scale, radius * scale);
    // Tiled writes a colour's opacity first.
    glow.fillStyle = String(color).replace(/^#..(?=.{6}$)/, "#");
    glow.fillRect(-radius, -radius, 2 * radius, 2 * radius);
    const fade = glow.createRadialGradient(0, 0, CORE * radius, 0, 0, radius);
    fade.addColorStop(0, "#0000");
    fade.addColorStop(1, "#000");
    Object.assign(glow, { globalCompositeOperation: "destination-out", fillStyle: fade });
    glow.fillRect(-radius - 1, -radius - 1, 2 * radius + 3, 2 * radius + 3);
    for (const shadow of occluders.flatMap((shape) => shadowsOf(shape, light))) {
      shadow.forEach(({ x, y }, index) => index ? glow.lineTo(x, y) : glow.moveTo(x, y));
    }
    glow.fillStyle = "#000";
    glow.fill();
  }
}

/** Setting a canvas's size also clears it, and all of its context's settings. */
function reset({ canvas }: CanvasRenderingContext2D, width: number, height: number): void {
  Object.assign(canvas, { width: Math.ceil(width), height: Math.ceil(height) });
}

/**
 * The polygons behind a shape's far edges, relative to the light and all of one winding. So the shape itself is lit,
 * and one that holds the light, as a wall holds a torch, casts nothing.
 */
function shadowsOf(shape: Shape, light: Light): Point[][] {
  const corners = cornersOf(shape).map(({ x, y }) => ({ x: x - light.x, y: y - light.y }));
  const edges = corners.map((a, index) => [a, corners[(index + 1) % corners.length]]);
  const cross = ([a, b]: Point[]) => a.x * b.y - a.y * b.x;
  const winding = Math.sign(edges.reduce((sum, edge) => sum + cross(edge), 0)) || 1;
  const farEdges = edges.filter((edge) => cross(edge) * winding > 0);
  if (farEdges.length === edges.length) return [];
  const reach = 2 * Math.max(light.radius, ...corners.map(({ x, y }) => Math.hypot(x, y)));
  const beyond = ({ x, y }: Point) => ({ x: x * reach / Math.hypot(x, y), y: y * reach / Math.hypot(x, y) });
  return farEdges.map((edge) => {
    const [a, b] = winding > 0 ? edge : edge.toReversed();
    const [farA, farB] = [beyond(a), beyond(b)];
    return [a, b, farB, beyond({ x: farA.x + farB.x, y: farA.y + farB.y }), farA];
  });
}
