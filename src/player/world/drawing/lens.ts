/** Aims the camera, and gives the canvas the pixels for what it sees. */
import { cameraFocus, shownPlayer } from "../../../engine/world/camera.ts";
import type { Pen } from "../../../engine/world/entities/pen.ts";
import type { BakedMap } from "../../../format/map/baked_map.ts";
import type { Point } from "../../../format/map/shapes.ts";
import type { DrawnMoment } from "./actors.ts";
import { type Camera, cameraOn } from "./camera.ts";

export class Lens {
  /** The camera of the last frame. */
  camera: Camera;
  /** The pixels that the canvas may take. */
  room = { width: 1, height: 1 };
  /** Whether the canvas has the map's own pixels, which the browser enlarges. */
  isCoarse = false;
  /** It changes whenever the canvas does. */
  size = "";
  readonly #calm = matchMedia("(prefers-reduced-motion: reduce)");

  constructor(readonly canvas: HTMLCanvasElement, map: BakedMap) {
    this.camera = cameraOn(map, canvas, map.start);
  }

  /** The pen is told if the camera is on its way. */
  aim({ live, time, player }: DrawnMoment, pen: Pen): Camera {
    const focus = cameraFocus(live, time);
    const isOn = ({ x, y }: Point) => focus.x === x && focus.y === y;
    if (!isOn(cameraFocus(live, Infinity))) pen.changesAt(time);
    const camera = this.camera = this.#fit(live.map, isOn(shownPlayer(live, time)) ? player : focus);
    const offset = live.shake?.at(time);
    if (offset && !this.#calm.matches) {
      pen.changesAt(time);
      camera.x += Math.round(offset.x * camera.zoom) / camera.zoom;
      camera.y += Math.round(offset.y * camera.zoom) / camera.zoom;
    }
    return camera;
  }

  /** Gives the canvas its size, and returns the camera for that. */
  #fit(map: BakedMap, focus: Point): Camera {
    const { canvas } = this;
    let camera = cameraOn(map, this.room, focus);
    const { zoom } = camera;
    const view = this.isCoarse && { width: Math.ceil(camera.width), height: Math.ceil(camera.height) };
    if (view) camera = cameraOn({ grid: map.grid, bounds: map.bounds, view }, view, focus);
    const [width, height] = [Math.round(camera.width * camera.zoom), Math.round(camera.height * camera.zoom)];
    const size = `${width} ${height} ${zoom} ${devicePixelRatio}`;
    if (size === this.size) return camera;
    this.size = size;
    const length = (pixels: number) => view ? `${pixels * zoom / devicePixelRatio}px` : "100%";
    Object.assign(Object.assign(canvas, { width, height }).style, { width: length(width), height: length(height) });
    return camera;
  }
}
