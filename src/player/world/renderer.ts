/** Draws one frame of a map on a canvas. */
import { cameraFocus, shownPlayer } from "../../engine/world/camera.ts";
import { type Entity, PLACEMENT } from "../../engine/world/entities/entity.ts";
import type { LiveMap } from "../../engine/world/live_map.ts";
import { progressOf } from "../../engine/world/movement/glide.ts";
import type { BakedMap, ObjectLayer } from "../../format/baked_map.ts";
import { growBox, type Point } from "../../format/shapes.ts";
import { type Actor, actorsOf, drawActor, type Frame } from "./actors.ts";
import { type Camera, cameraOn, withParallax } from "./camera.ts";
import type { Images } from "./images.ts";
import type { Lights } from "./lights.ts";
import { CanvasPen } from "./pen.ts";
import { Scenery } from "./scenery.ts";

/** A picture may reach this many tiles beyond its entity's box. */
const OVERHANG_TILES = 2;

/**
 * With more entities than this in view, filling the screen's pixels takes most of a frame. Plain pixel art is then drawn
 * in its own pixels and enlarged by the browser, which looks the same but moves by whole pixels of the map.
 */
const CROWD = 64;

/** One step of a frame: layers that are painted as one, or the entities of some layers. */
type Pass = Scenery | ObjectLayer;

export class Renderer {
  /** The camera of the last frame. */
  camera: Camera;
  /** The pixels that the canvas may take. */
  room = { width: 1, height: 1 };
  /** The entities that may be shown far from where they are. */
  #gliding: Entity[] = [];
  /** The entities that say how dark it is. */
  #dimmers: Entity[] = [];
  #lights?: Lights;
  #isCoarse = false;
  #size = "";
  readonly #pen: CanvasPen;
  readonly #passes: Pass[] = [];
  readonly #playerLayer: ObjectLayer;
  readonly #calm = matchMedia("(prefers-reduced-motion: reduce)");

  constructor(readonly canvas: HTMLCanvasElement, readonly map: BakedMap, readonly images: Images) {
    this.#pen = new CanvasPen(canvas.getContext("2d")!, map, images);
    this.camera = cameraOn(map, canvas, map.start);
    const own = map.layers.findLast((layer): layer is ObjectLayer => layer.kind === "objects" && !!layer.withPlayer);
    this.#playerLayer = own ?? { kind: "objects", name: "", opacity: 1, offset: { x: 0, y: 0 }, withPlayer: true };
    for (const layer of own ? map.layers : [...map.layers, this.#playerLayer]) {
      if (layer.kind === "objects") {
        if (!layer.withPlayer || layer === this.#playerLayer) this.#passes.push(layer);
        continue;
      }
      let last = this.#passes.at(-1);
      if (!(last instanceof Scenery) || layer.parallax || last.layers[0].parallax) {
        this.#passes.push(last = new Scenery(map, images));
      }
      last.layers.push(layer);
    }
  }

  /** Sends for the images of a map, by drawing everything on it with a pen that only notes them. */
  preload(live: LiveMap): void {
    const skip = () => {};
    const image = (path: string) => void this.images.get(path);
    const pen = { time: 0, image, changesAt: skip, tile: skip, pixels: skip, text: skip, polygon: skip, circle: skip };
    this.map.atlases.forEach(image);
    for (const entity of live.entities) entity[PLACEMENT].draw(entity, pen, entity.x, entity.y);
    for (const part of live.parts) part.drawPlayer?.(live, pen, live.player.x, live.player.y);
  }

  /** Notes the entities that matter wherever they are. It gives a promise if the lights have yet to be fetched. */
  survey(live: LiveMap): Promise<unknown> | undefined {
    const { entities, world } = live;
    this.#gliding = entities.filter((entity) => progressOf(live, entity[PLACEMENT].glide, world.time) < 1);
    this.#dimmers = entities.filter((entity) => "darkness" in entity || "playerLight" in entity);
    if (this.#lights || !(this.map.properties?.darkness || this.#dimmers.length > 0)) return undefined;
    return import("./lights.ts").then(({ Lights }) => this.#lights ??= new Lights(this.map), () => {});
  }

  /** For when an image has come late. */
  forgetScenery(): void {
    for (const pass of this.#passes) if (pass instanceof Scenery) pass.area = undefined;
  }

  /** Returns the time of the world at which the picture changes, or infinity. */
  draw(frame: Frame): number {
    const { canvas, map } = this;
    const pen = this.#pen;
    const { context } = pen;
    pen.begin(frame.time);
    const camera = this.camera = this.#aim(frame);
    const { width, height } = canvas;
    context.clearRect(0, 0, width, height);
    if (map.view && map.background) {
      // The canvas's own background also fills the bars beside the view.
      context.fillStyle = map.background;
      context.fillRect(0, 0, width, height);
    }
    context.imageSmoothingEnabled = camera.zoom < 1;
    const actors = this.#actorsIn(frame, camera);
    for (const pass of this.#passes) {
      const { parallax } = pass instanceof Scenery ? pass.layers[0] : pass;
      const view = pen.view = withParallax(camera, map.parallaxOrigin, parallax);
      pen.opacity = 1;
      if (pass instanceof Scenery) pass.draw(pen, view);
      else this.#drawLayer(frame, pass, parallax ? this.#actorsIn(frame, view) : actors);
    }
    pen.view = camera;
    pen.opacity = 1;
    this.#lights?.draw(frame, pen, camera, this.#dimmers);
    for (const part of frame.live.parts) part.drawOver?.(frame.live, pen);
    if (this.#isCoarse && pen.hasDetail) pen.changesAt(frame.time);
    this.#isCoarse = !pen.hasDetail && !map.view && camera.zoom >= 1 && (this.#isCoarse || actors.length > CROWD);
    return pen.painter.nextChange;
  }

  #aim({ live, time, player }: Frame): Camera {
    const [focus, rest] = [cameraFocus(live, time), cameraFocus(live, Infinity)];
    if (focus.x !== rest.x || focus.y !== rest.y) this.#pen.changesAt(time);
    const stepped = shownPlayer(live, time);
    const camera = this.#fit(live.map, focus.x === stepped.x && focus.y === stepped.y ? player : focus);
    const { pixels = 0, start = 0, ms = 0 } = live.shake ?? {};
    if (time >= start + ms || this.#calm.matches) return camera;
    this.#pen.changesAt(time);
    const swing = (period: number) =>
      Math.round(Math.cos((time - start) / period) * pixels * camera.zoom) / camera.zoom;
    return { ...camera, x: camera.x + swing(11), y: camera.y + swing(17) };
  }

  /** Gives the canvas its size, and returns the camera for that. */
  #fit(map: BakedMap, focus: Point): Camera {
    const { canvas } = this;
    let camera = cameraOn(map, this.room, focus);
    const { zoom } = camera;
    const view = this.#isCoarse && { width: Math.ceil(camera.width), height: Math.ceil(camera.height) };
    if (view) camera = cameraOn({ grid: map.grid, bounds: map.bounds, view }, view, focus);
    const [width, height] = [Math.round(camera.width * camera.zoom), Math.round(camera.height * camera.zoom)];
    const size = `${[width, height, zoom, devicePixelRatio]}`;
    if (size === this.#size) return camera;
    this.#size = size;
    const length = (pixels: number) => view ? `${pixels * zoom / devicePixelRatio}px` : "100%";
    Object.assign(Object.assign(canvas, { width, height }).style, { width: length(width), height: length(height) });
    return camera;
  }

  #actorsIn(frame: Frame, view: Camera): Actor[] {
    const shown = [...this.#gliding];
    const area = growBox(view, OVERHANG_TILES * this.map.grid.tileWidth);
    frame.live.visitInView(area, (entity) => this.#gliding.includes(entity) || shown.push(entity));
    return actorsOf(frame, shown, this.#pen);
  }

  #drawLayer(frame: Frame, pass: ObjectLayer, actors: Actor[]): void {
    const { layers } = this.map;
    const playerIndex = layers.includes(this.#playerLayer) ? layers.indexOf(this.#playerLayer) : Infinity;
    const own = actors.filter(({ layer: index, foreground }) => {
      const layer = index < 0 ? undefined : layers[index];
      const isApart = layer?.kind === "objects" && !layer.withPlayer && (!foreground || index > playerIndex);
      return pass === (isApart ? layer : this.#playerLayer);
    });
    const byDepth = pass.withPlayer || !pass.ordered;
    own.sort((a, b) => +!!a.foreground - +!!b.foreground || (byDepth && a.depth - b.depth) || a.order - b.order);
    for (const actor of own) {
      drawActor(frame, this.#pen, actor, actor.layer < 0 ? 1 : layers[actor.layer]?.opacity ?? 1);
    }
  }

  /** The point of the map under a point of the window. The picture lies in the middle of the canvas's box. */
  pointAt({ x, y }: Point): Point {
    const { camera } = this;
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const scale = Math.max(camera.width / width, camera.height / height);
    return {
      x: camera.x + camera.width / 2 + (x - left - width / 2) * scale,
      y: camera.y + camera.height / 2 + (y - top - height / 2) * scale,
    };
  }
}
