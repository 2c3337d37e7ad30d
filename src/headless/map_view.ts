/** The cells around the player, as text. */
import type { Entity } from "../engine/world/entities/entity.ts";
import { overlaps } from "../engine/world/geometry/collision.ts";
import { placedBox } from "../engine/world/entities/space.ts";
import type { LiveMap } from "../engine/world/mod.ts";
import { cameraFocus } from "../engine/world/camera.ts";
import { cellAtPoint, cellCentre } from "../format/map/geometry.ts";
import { growBox, type Point } from "../format/map/shapes.ts";

/** How many cells are shown on each side of the middle. */
const REACH = { columns: 15, rows: 6 };

/** `@` is the player and `#` a wall. An entity is its symbol or its initial, and the last line says which is which. */
export function mapView(live: LiveMap): string {
  const { grid, bounds } = live.map;
  const [middleColumn, middleRow] = cellAtPoint(grid, cameraFocus(live, Infinity));
  const playerCell = live.hasPlayer && String(cellAtPoint(grid, live.player));
  const legend = new Set<string>();
  const markAt = (centre: Point): string => {
    const spot = growBox({ ...centre, width: 0, height: 0 }, Math.min(grid.tileWidth, grid.tileHeight) / 4);
    if (!overlaps(spot, bounds)) return " ";
    const entity = live.entitiesNear(growBox(spot, spot.width / 2)).findLast((entity) =>
      entity.visible && overlaps(growBox(spot, spot.width / 2), placedBox(entity))
    );
    if (!entity) return live.wallsNear(spot).some((wall) => overlaps(spot, wall)) ? "#" : ".";
    const [mark, name] = markOf(entity);
    if (name) legend.add(`${mark} ${name}`);
    return mark;
  };
  const lines: string[] = [];
  for (let row = middleRow - REACH.rows; row <= middleRow + REACH.rows; row++) {
    let line = "";
    for (let column = middleColumn - REACH.columns; column <= middleColumn + REACH.columns; column++) {
      line += `${column},${row}` === playerCell ? "@" : markAt(cellCentre(grid, column, row));
    }
    if (line.trim()) lines.push(line.trimEnd());
  }
  const margin = Math.min(...lines.map((line) => line.search(/\S/)));
  const text = [...lines.map((line) => line.slice(margin)), [...legend].join(", ")].join("\n").trimEnd();
  return text.replace(/[^\P{Cc}\n]/gu, "?");
}

function markOf(entity: Entity & { symbol?: unknown }): [mark: string, name?: string] {
  if (entity.symbol) return [String(entity.symbol)];
  const name = entity.key ?? entity.type?.replace(/.*::/, "") ?? entity.conversation;
  return name ? [[...name][0], name] : [entity.solid ? "#" : "?"];
}
