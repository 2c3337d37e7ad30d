/** Draws what collides, on a canvas of its own over the map's. */
import { blocks, placedShapes } from "../../../engine/world/entities/space.ts";
import type { Shape } from "../../../format/map/shapes.ts";
import { shownMap } from "../../world/shown_map.ts";
import { element } from "../element.ts";

const COLOURS = { wall: "#ff4040", solid: "#ffb000", area: "#40b0ff", player: "#40ff70" };
const FILL_OPACITY = 0.25;

/** Gives the function that ends it. */
export function showHitboxes(): () => void {
  const canvas = element("canvas", { className: "storykiln-hitboxes", ariaHidden: "true" });
  canvas.style.cssText = "position:absolute;left:0;top:0;pointer-events:none";
  let request = requestAnimationFrame(function frame(): void {
    request = requestAnimationFrame(frame);
    draw(canvas);
  });
  return () => {
    cancelAnimationFrame(request);
    canvas.remove();
  };
}

function draw(canvas: HTMLCanvasElement): void {
  const { live, lens } = shownMap;
  if (!live || !lens?.canvas.isConnected) return canvas.remove();
  if (lens.canvas.nextSibling !== canvas) lens.canvas.after(canvas);
  const { camera, canvas: { style } } = lens;
  const room = lens.canvas.getBoundingClientRect();
  const [width, height] = [room.width, room.height].map((length) => Math.round(length * devicePixelRatio));
  Object.assign(canvas, { width, height });
  Object.assign(canvas.style, { width: style.width, height: style.height });
  const context = canvas.getContext("2d")!;
  // The picture is centred in the map's canvas.
  const scale = Math.min(width / camera.width, height / camera.height);
  context.translate(width / 2, height / 2);
  context.scale(scale, scale);
  context.translate(-camera.x - camera.width / 2, -camera.y - camera.height / 2);
  context.rect(camera.x, camera.y, camera.width, camera.height);
  context.clip();
  context.lineWidth = 2 * devicePixelRatio / scale;
  for (const wall of live.wallsNear(camera)) outline(context, wall, COLOURS.wall);
  for (const entity of live.entitiesNear(camera)) {
    for (const shape of placedShapes(entity)) outline(context, shape, blocks(entity) ? COLOURS.solid : COLOURS.area);
  }
  if (live.hasPlayer) outline(context, live.feetAt(live.player), COLOURS.player);
}

function outline(context: CanvasRenderingContext2D, shape: Shape, colour: string): void {
  context.beginPath();
  if ("points" in shape) shape.points.forEach(({ x, y }) => context.lineTo(x, y));
  else context.rect(shape.x, shape.y, shape.width, shape.height);
  context.closePath();
  context.fillStyle = context.strokeStyle = colour;
  context.globalAlpha = FILL_OPACITY;
  context.fill();
  context.globalAlpha = 1;
  context.stroke();
}
