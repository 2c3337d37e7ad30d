import type { Point } from "../../../format/map/shapes.ts";
import type { Lens } from "./lens.ts";

/** Where the map's origin is in the window, and how many of the window's pixels one of the map's takes. */
export function mapInWindow({ camera, canvas }: Lens): Point & { scale: number } {
  const room = canvas.getBoundingClientRect();
  // The picture is centred in the canvas's element.
  const scale = Math.min(room.width / camera.width, room.height / camera.height);
  return {
    x: room.x + room.width / 2 - (camera.x + camera.width / 2) * scale,
    y: room.y + room.height / 2 - (camera.y + camera.height / 2) * scale,
    scale,
  };
}
