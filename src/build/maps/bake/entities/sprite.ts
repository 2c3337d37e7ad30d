import { compose, type Matrix, rotation, translation } from "../../../../format/map/shapes.ts";
import { FLIP_HORIZONTAL, FLIP_VERTICAL } from "../../tiled/cells.ts";
import type { MapObject, TileReference } from "../../tiled/model.ts";
import type { Drawing } from "../baking.ts";

/** Takes a tile's pixels to their place around its object's position. */
export function spriteMatrix({ grid, table }: Drawing, object: MapObject, tile: TileReference): Matrix {
  const { tileset, id, flags } = tile;
  const picture = table.pictureOf(tileset, id, object.at);
  const [width, height] = [object.width || picture.width, object.height || picture.height];
  let [scaleX, scaleY] = [width / picture.width, height / picture.height];
  if (tileset.fillMode === "preserve-aspect-fit") scaleX = scaleY = Math.min(scaleX, scaleY);
  const usual = grid.orientation === "isometric" ? "bottom" : "bottomleft";
  const alignment = tileset.objectAlignment === "unspecified" ? usual : tileset.objectAlignment;
  const left = alignment.endsWith("left") ? 0 : alignment.endsWith("right") ? -width : -width / 2;
  const top = alignment.startsWith("top") ? 0 : alignment.startsWith("bottom") ? -height : -height / 2;
  const a = flags & FLIP_HORIZONTAL ? -scaleX : scaleX;
  const d = flags & FLIP_VERTICAL ? -scaleY : scaleY;
  const centred: Matrix = [a, 0, 0, d, (width - a * picture.width) / 2, (height - d * picture.height) / 2];
  const corner = translation(left + tileset.tileOffset.x * scaleX, top + tileset.tileOffset.y * scaleY);
  return compose(rotation(object.rotation), compose(corner, centred));
}
