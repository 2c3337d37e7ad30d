/** Draws one frame of a map, layer by layer. */
import { type Entity, PLACEMENT } from "../../../engine/world/entities/entity.ts";
import type { LiveMap } from "../../../engine/world/live_map.ts";
import { progressOf } from "../../../engine/world/entities/glide.ts";
import type { BakedMap, ObjectLayer } from "../../../format/map/baked_map.ts";
import { type Actor, actorsIn, drawActor, type DrawnMoment, drawPlayer } from "./actors.ts";
import { withParallax } from "./camera.ts";
import type { Lens } from "./lens.ts";
import { Lights } from "./lights.ts";
import { CanvasPen, newContext } from "./pen.ts";
import { Relay } from "./relay/mod.ts";
import { Scenery } from "./scenery.ts";
import type { MapAssets } from "../map_assets.ts";

/**
 * With more entities than this in view, filling the screen's pixels takes most of a frame. Plain pixel art is then drawn
 * in its own pixels and enlarged by the browser, which looks the same but moves by whole pixels of the map. If it keeps
 * moving, a worker fills them.
 */
const CROWD = 64;

/** One step of a frame: layers that are painted as one, or the entities of some layers. */
type Pass = Scenery | ObjectLayer;

export class Renderer {
  /** The entities that may be shown far from where they are. */
  #gliding = new Set<Entity>();
  /** The entities that say how dark it is. */
  #dimmers: Entity[] = [];
  #lights?: Lights;
  #relay?: Relay;
  readonly #pen: CanvasPen;
  readonly #passes: Pass[] = [];
  readonly #playerLayer: ObjectLayer;
  readonly #playerIndex: number;

  constructor(readonly lens: Lens, readonly map: BakedMap, readonly assets: MapAssets) {
    this.#pen = new CanvasPen(lens.canvas.getContext("2d")!, map, assets);
    assets.signal.addEventListener("abort", () => this.#relay?.stop());
    const layers = [...map.layers];
    let index = layers.findLastIndex((layer) => layer.kind === "objects" && layer.withPlayer);
    if (index < 0) {
      index = layers.push({ kind: "objects", name: "", opacity: 1, offset: { x: 0, y: 0 }, withPlayer: true }) - 1;
    }
    this.#playerIndex = index;
    this.#playerLayer = layers[index] as ObjectLayer;
    for (const layer of layers) {
      if (layer.kind === "objects") {
        if (!layer.withPlayer || layer === this.#playerLayer) this.#passes.push(layer);
        continue;
      }
      let last = this.#passes.at(-1);
      if (!(last instanceof Scenery) || layer.parallax || last.layers[0].parallax) {
        this.#passes.push(last = new Scenery(map, assets));
      }
      last.layers.push(layer);
    }
  }

  /** Fetches a map's images, by drawing everything on it where nobody sees it. */
  preload(live: LiveMap): void {
    const { map, assets } = this;
    const pen = new CanvasPen(newContext(), map, assets);
    for (const atlas of map.atlases) assets.image(atlas);
    for (const entity of live.entities) entity[PLACEMENT].draw(entity, pen, entity.x, entity.y);
    drawPlayer({ live, time: 0, player: live.player, walked: 0 }, pen);
    for (const part of live.parts) part.drawOver?.(live, pen);
    this.survey(live);
  }

  /** Notes the entities that matter wherever they are. */
  survey(live: LiveMap): void {
    const { entities, world } = live;
    this.#gliding = new Set(entities.filter((entity) => progressOf(live, entity[PLACEMENT].glide, world.time) < 1));
    this.#dimmers = entities.filter((entity) => "darkness" in entity || "playerLight" in entity);
  }

  /** For when an image has come late. */
  forgetScenery(): void {
    for (const pass of this.#passes) if (pass instanceof Scenery) pass.area = undefined;
  }

  /** Returns the time of the world at which the picture changes, or infinity. */
  draw(frame: DrawnMoment): number {
    const { lens, map } = this;
    const pen = this.#pen;
    const { context } = pen;
    const wasCoarse = lens.isCoarse;
    pen.begin(frame.time);
    let camera = lens.aim(frame, pen);
    const actors = actorsIn(frame, camera, this.#gliding, pen);
    lens.isCoarse = !pen.hasDetail && !map.view && camera.zoom >= 1 && (wasCoarse || actors.length > CROWD);
    if (lens.isCoarse && camera.zoom > 1) camera = lens.aim(frame, pen);
    const { width, height } = lens.canvas;
    const lights = this.#lightsIfDark();
    // Darkness is painted anew for each frame, and would cost more to hand over than to draw.
    const isRelayed = wasCoarse && lens.isCoarse && !lights;
    if (isRelayed) this.#relay ??= new Relay(lens);
    const relay = this.#relay?.begin(isRelayed);
    pen.surface = relay ?? context;
    if (!relay) context.clearRect(0, 0, width, height);
    if (map.view && map.background) {
      // The canvas's own background also fills the bars beside the view.
      context.fillStyle = map.background;
      context.fillRect(0, 0, width, height);
    }
    context.imageSmoothingEnabled = camera.zoom < 1;
    for (const pass of this.#passes) {
      const { parallax } = pass instanceof Scenery ? pass.layers[0] : pass;
      const view = pen.view = withParallax(camera, map.parallaxOrigin, parallax);
      pen.opacity = 1;
      if (pass instanceof Scenery) pass.draw(pen, view);
      else this.#drawLayer(frame, pass, parallax ? actorsIn(frame, view, this.#gliding, pen) : actors);
    }
    pen.view = camera;
    pen.opacity = 1;
    lights?.draw(frame, pen, camera, this.#dimmers);
    for (const part of frame.live.parts) part.drawOver?.(frame.live, pen);
    if (relay && !relay.send()) return this.draw(frame);
    if (!lens.isCoarse || !pen.hasDetail) return pen.painter.nextChange;
    lens.isCoarse = false;
    return this.draw(frame);
  }

  #lightsIfDark(): Lights | undefined {
    if (!this.map.properties?.darkness && this.#dimmers.length === 0) return undefined;
    return this.#lights ??= new Lights(this.map);
  }

  #drawLayer(frame: DrawnMoment, pass: ObjectLayer, actors: Actor[]): void {
    const { layers } = this.map;
    const own = actors.filter(({ layer: index, foreground }) => {
      const layer = index < 0 ? undefined : layers[index];
      const isApart = layer?.kind === "objects" && !layer.withPlayer && (!foreground || index > this.#playerIndex);
      return pass === (isApart ? layer : this.#playerLayer);
    });
    const byDepth = pass.withPlayer || !pass.ordered;
    // A comparison that gives whole numbers allocates nothing.
    own.sort((a, b) =>
      a.foreground - b.foreground || (byDepth && Math.sign(a.depth - b.depth) | 0) || (a.order < b.order ? -1 : 1)
    );
    for (const actor of own) {
      drawActor(frame, this.#pen, actor, actor.layer < 0 ? 1 : layers[actor.layer]?.opacity ?? 1);
    }
  }
}
