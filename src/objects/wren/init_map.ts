/** A map with nothing on it, for an `init.wren` whose level draws everything itself. */
import type { BakedMap } from "../../format/baked_map.ts";

const TILE = 16;

export function emptyMap(className: string, width: number, height: number): BakedMap {
  return {
    grid: { orientation: "orthogonal", tileWidth: TILE, tileHeight: TILE },
    bounds: { x: 0, y: 0, width, height },
    view: { width, height },
    class: className,
    background: "#000",
    parallaxOrigin: { x: 0, y: 0 },
    atlases: [],
    tiles: [],
    layers: [{ kind: "objects", name: "entities", opacity: 1, offset: { x: 0, y: 0 }, withPlayer: true }],
    walls: [],
    objects: [],
    entries: {},
    start: { x: width / 2, y: height / 2, facing: "down" },
    player: { hitbox: { x: 0, y: 0, width: 1, height: 1 }, speed: 0 },
  };
}
