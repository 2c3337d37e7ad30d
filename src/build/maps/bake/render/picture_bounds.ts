import { ContentError } from "../../../source/diagnostics.ts";
import { boundsOf, type Box, cornersOf } from "../../../../format/map/shapes.ts";
import { mapBounds } from "../../tiled/cells.ts";
import type { Drawing } from "../baking.ts";
import type { FlatLayer } from "../layers/flatten.ts";
import { pixelBounds } from "../grid.ts";

const MAX_PICTURE_PIXELS = 16384 * 16384;
const MAX_PICTURE_SIDE = 65535;

/** The part of the drawn map that Tiled's picture shows. Hidden layers count too. */
export function pictureBounds({ map, grid, table }: Drawing, layers: FlatLayer[]): Box {
  const cells = mapBounds(map);
  const exact = pixelBounds(grid, { ...cells, width: cells.width || 1, height: cells.height || 1 });
  // Diamonds of an odd size may end in the middle of a pixel, which is left out.
  const covered = {
    // A single shifted line does not move the picture with it.
    x: map.infinite ? Math.trunc(exact.x) : 0,
    y: map.infinite ? Math.trunc(exact.y) : 0,
    width: Math.floor(exact.width),
    height: Math.floor(exact.height),
  };
  const images = layers.flatMap(({ layer, offset }) => {
    if (layer.kind !== "image" || !layer.image) return [];
    const { width, height } = table.sizeOf(layer.image);
    return cornersOf({
      ...covered,
      ...(!layer.repeatX && { x: offset.x, width }),
      ...(!layer.repeatY && { y: offset.y, height }),
    });
  });
  const inner = boundsOf([...cornersOf(covered), ...images]);
  const offsets = layers.filter(({ layer }) => layer.kind === "tiles").map(({ offset }) => offset);
  const margins = boundsOf([{ x: 0, y: 0 }, ...offsets]);
  const x = Math.floor(inner.x) + Math.floor(margins.x);
  const y = Math.floor(inner.y) + Math.floor(margins.y);
  const width = Math.ceil(inner.x + inner.width) + Math.ceil(margins.x + margins.width) - x;
  const height = Math.ceil(inner.y + inner.height) + Math.ceil(margins.y + margins.height) - y;
  if (width * height <= MAX_PICTURE_PIXELS && Math.max(width, height) <= MAX_PICTURE_SIDE) {
    return { x, y, width, height };
  }
  const limit = `The limit is ${MAX_PICTURE_PIXELS} pixels, and ${MAX_PICTURE_SIDE} a side.`;
  throw new ContentError(map.at, "too-large", `The picture would be ${width} × ${height} pixels. ${limit}`);
}
