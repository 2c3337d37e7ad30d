import { allLayers, boundsOf, cellAt } from "../tiled/cells.ts";
import type { Rectangle, TileLayer } from "../tiled/model.ts";
import { cellRectangle, intersection } from "./geometry.ts";
import type { Target, Workspace } from "./workspace.ts";

/** The `DeleteTiles` option: clears the outputs wherever an input has a tile. */
export function deleteTiles(workspace: Workspace, area: Rectangle[], inputs: TileLayer[], targets: Target[]): void {
  const boxes = area.map((box) => intersection(box, boundsOf(inputs)));
  const isCovered = (x: number, y: number) => inputs.some((input) => cellAt(input, x, y) !== 0);
  const touchesInput = (object: Rectangle) => boxes.some((box) => someCell(intersection(box, object), isCovered));
  const own = new Set(allLayers(workspace.original).flatMap((layer) => layer.kind === "objects" ? layer.objects : []));

  // Objects go first, because an input may also be an output.
  for (const { layer } of targets) {
    if (layer.kind !== "objects") continue;
    layer.objects = layer.objects.filter((object) => {
      return !own.has(object) || !touchesInput(cellRectangle(object, workspace.map));
    });
  }
  const layers = targets.flatMap(({ layer }) => layer.kind === "tiles" ? [layer] : []);
  for (const box of boxes) {
    for (let y = box.y; y < box.y + box.height; y++) {
      for (let x = box.x; x < box.x + box.width; x++) {
        if (!isCovered(x, y)) continue;
        for (const layer of layers) {
          if (cellAt(layer, x, y) !== 0) layer.cells[(y - layer.y) * layer.width + x - layer.x] = 0;
        }
      }
    }
  }
}

function someCell(box: Rectangle, test: (x: number, y: number) => boolean): boolean {
  for (let y = box.y; y < box.y + box.height; y++) {
    for (let x = box.x; x < box.x + box.width; x++) if (test(x, y)) return true;
  }
  return false;
}
