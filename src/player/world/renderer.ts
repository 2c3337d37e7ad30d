/** Draws one frame of a map on a canvas. */
import { type Entity, PLACEMENT } from "../../engine/world/entities/entity.ts";
import { placedBox, type Space } from "../../engine/world/geometry/space.ts";
import type { BakedMap, BakedTile, Facing } from "../../format/baked_map.ts";
import { MapPainter } from "../../format/map_painter.ts";
import type { Matrix, Point } from "../../format/shapes.ts";
import { type Camera, cameraOn } from "./camera.ts";
import { drawBubble, drawFigure } from "./figure.ts";
import { drawText } from "./text.ts";

/** The built-in pictures are drawn for tiles of this many pixels. */
const FIGURE_TILE = 16;

export interface Frame {
  space: Space;
  player: Point & { facing: Facing };
  /** The time for tile animations, in milliseconds. */
  time: number;
  /** How long the player has been walking, in milliseconds. */
  walked: number;
  /** What ACTION would speak to. */
  speaker?: Entity;
}

export class Renderer {
  /** The camera of the last frame. */
  camera: Camera;
  /** The same for the layer that is being drawn, which parallax may shift. */
  #view: Camera;
  readonly #context: CanvasRenderingContext2D;
  readonly #painter: MapPainter;

  constructor(readonly canvas: HTMLCanvasElement, readonly map: BakedMap, readonly atlases: CanvasImageSource[]) {
    this.#context = canvas.getContext("2d")!;
    this.#painter = new MapPainter(map, (tile, matrix, x, y) => this.#drawTile(tile, matrix, x, y));
    this.#view = this.camera = cameraOn(map, canvas, map.start);
  }

  /** Returns the time at which an animation in view changes, or infinity. */
  draw(frame: Frame): number {
    const { canvas, map } = this;
    const context = this.#context;
    this.camera = cameraOn(map, canvas, frame.player);
    Object.assign(this.#painter, { time: frame.time, nextChange: Infinity });
    context.resetTransform();
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingEnabled = this.camera.zoom < 1;
    const playerLayer = map.layers.findLast((layer) => layer.kind === "objects" && layer.withPlayer);
    map.layers.forEach((layer, index) => {
      this.#view = this.#withParallax(layer.parallax);
      context.globalAlpha = layer.opacity;
      if (layer === playerLayer) this.#drawWithPlayer(frame);
      else if (layer.kind !== "objects") this.#painter.paintLayer(layer, this.#view);
      else if (!layer.withPlayer) {
        const entities = frame.space.entitiesNear(this.#view).filter((entity) =>
          entity[PLACEMENT].baked.layer === index
        );
        for (const entity of layer.ordered ? entities : entities.sort(byDepth)) this.#drawEntity(entity);
      }
    });
    context.globalAlpha = 1;
    if (frame.speaker) {
      const { x, y, width } = placedBox(frame.speaker);
      drawBubble(context, this.#onCanvas({ x: x + width / 2, y: y - 1 }), this.#figurePixel);
    }
    return this.#painter.nextChange;
  }

  #withParallax(factor?: Point): Camera {
    const { x, y, width, height, zoom } = this.camera;
    if (!factor) return this.camera;
    const shift = (middle: number, speed: number) => Math.round(middle * (speed - 1) * zoom) / zoom;
    const origin = this.map.parallaxOrigin;
    const [across, down] = [shift(x + width / 2 - origin.x, factor.x), shift(y + height / 2 - origin.y, factor.y)];
    return { ...this.camera, x: x + across, y: y + down };
  }

  #drawWithPlayer(frame: Frame): void {
    const { layers, player: { hitbox } } = this.map;
    const entities = frame.space.entitiesNear(this.#view).filter((entity) => {
      const layer = layers[entity[PLACEMENT].baked.layer];
      return layer.kind === "objects" && layer.withPlayer;
    }).sort(byDepth);
    const soles = { x: frame.player.x, y: frame.player.y + hitbox.y + hitbox.height };
    for (const entity of entities) if (depthOf(entity) <= soles.y) this.#drawEntity(entity);
    this.#drawPlayer(frame, soles);
    for (const entity of entities) if (depthOf(entity) > soles.y) this.#drawEntity(entity);
  }

  #drawPlayer({ player, walked }: Frame, soles: Point): void {
    const sprite = this.map.player.sprites?.[player.facing];
    this.#context.globalAlpha = 1;
    if (!sprite) return drawFigure(this.#context, this.#onCanvas(soles), this.#figurePixel, player.facing, walked);
    // The walk has a clock of its own, and at rest it asks for no further frame.
    const { time, nextChange } = this.#painter;
    this.#painter.time = walked;
    const tile = walked ? this.#painter.frameOf(sprite.tile) : sprite.tile;
    Object.assign(this.#painter, { time, nextChange });
    this.#drawTile(this.map.tiles[tile], sprite.matrix, player.x, player.y);
  }

  #drawEntity(entity: Entity): void {
    const { opacity, x, y, [PLACEMENT]: { baked: { sprite, text, layer } } } = entity;
    this.#context.globalAlpha = this.map.layers[layer].opacity * opacity;
    if (sprite) this.#painter.paintTile(sprite.tile, sprite.matrix, x, y);
    if (!text) return;
    this.#transform(text.matrix, x, y);
    drawText(this.#context, text);
  }

  #drawTile({ page, x, y, width, height }: BakedTile, matrix: Matrix, atX: number, atY: number): void {
    this.#transform(matrix, atX, atY);
    this.#context.drawImage(this.atlases[page], x, y, width, height, 0, 0, width, height);
  }

  #transform([a, b, c, d, left, top]: Matrix, atX: number, atY: number): void {
    const { zoom, x: viewX, y: viewY } = this.#view;
    const [e, f] = [Math.round((left + atX - viewX) * zoom), Math.round((top + atY - viewY) * zoom)];
    this.#context.setTransform(a * zoom, b * zoom, c * zoom, d * zoom, e, f);
  }

  #onCanvas({ x, y }: Point): Point {
    const { camera } = this;
    return { x: (x - camera.x) * camera.zoom, y: (y - camera.y) * camera.zoom };
  }

  get #figurePixel(): number {
    const { tileWidth, tileHeight } = this.map.grid;
    return Math.max(1, Math.round(Math.min(tileWidth, tileHeight) * this.camera.zoom / FIGURE_TILE));
  }
}

function depthOf(entity: Entity): number {
  const { y, height } = placedBox(entity);
  return y + height;
}

function byDepth(a: Entity, b: Entity): number {
  return depthOf(a) - depthOf(b);
}
