/** Tells where the things on the map are on the screen. */
import { PLACEMENT } from "../../engine/world/entities/entity.ts";
import type { LiveMap } from "../../engine/world/live_map.ts";
import { shownAt } from "../../engine/world/entities/glide.ts";
import type { Box } from "../../format/map/shapes.ts";
import { mapInWindow } from "./drawing/in_window.ts";
import { shownMap } from "./shown_map.ts";

/** The box of `player`, or of the entity with this key, symbol or id, in the window's pixels. */
export function boxOnMap(name: string): Box | undefined {
  const { live, lens } = shownMap;
  const box = live && lens?.canvas.isConnected && boxInMap(live, name);
  if (!box) return undefined;
  const { x, y, scale } = mapInWindow(lens);
  return { x: x + box.x * scale, y: y + box.y * scale, width: box.width * scale, height: box.height * scale };
}

function boxInMap(live: LiveMap, name: string): Box | undefined {
  const { time } = live.world;
  if (name === "player") {
    const { x, y } = shownAt(live, live.player, live.playerGlide, time);
    const { tileWidth: width, tileHeight: height } = live.map.grid;
    return { x: x - width / 2, y: y - height, width, height: height * 1.5 };
  }
  const entity = live.entities.find(({ id, key, symbol }) => [String(id), key, symbol].includes(name));
  if (!entity) return undefined;
  const { baked: { box }, glide } = entity[PLACEMENT];
  const { x, y } = shownAt(live, entity, glide, time);
  return { ...box, x: x + box.x, y: y + box.y };
}
