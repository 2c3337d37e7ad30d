/** The maps that a `.world` file lays side by side. */
import type { Report } from "../../source/diagnostics.ts";
import { filesIn } from "../../source/layout/files.ts";
import type { BakedMap } from "../../../format/map/baked_map.ts";
import { boxesMeet, moveShape } from "../../../format/map/shapes.ts";
import { readWorld } from "../tiled/world_file.ts";

/** `maps` has the name and the baked form of each map, by its file. */
export function addNeighbours(folder: string, maps: Map<string, [string, BakedMap]>, report: Report): void {
  for (const world of filesIn(folder, /\.world$/i)) {
    try {
      const placed = readWorld(world, report).maps.filter(({ file }) => maps.has(file)).map((place) => {
        const [name, map] = maps.get(place.file)!;
        return { name, map, place, area: moveShape(map.bounds, place) };
      });
      for (const { map, place, area } of placed) {
        for (const other of placed.filter((other) => other.map !== map && boxesMeet(area, other.area))) {
          const origin = { x: other.place.x - place.x, y: other.place.y - place.y };
          (map.neighbours ??= []).push({ name: other.name, origin, bounds: moveShape(other.map.bounds, origin) });
        }
      }
    } catch (error) {
      report.caught(error);
    }
  }
}
