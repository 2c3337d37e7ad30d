import { didYouMean } from "../../content/suggest.ts";
import type { BakedObject } from "../../format/baked_map.ts";
import {
  boundsOf,
  compose,
  cornersOf,
  type Matrix,
  moveShape,
  rotation,
  type Shape,
  transformPoint,
  translation,
} from "../../format/shapes.ts";
import { FLIP_HORIZONTAL, FLIP_VERTICAL } from "../../tiled/cells.ts";
import type { MapObject, TileReference } from "../../tiled/model.ts";
import type { Baking } from "../baking.ts";
import { boxShape, objectShapes, snap, tileShapes } from "../bodies/outlines.ts";
import { flag, isAnonymous, isSolid, type Marked, OBJECT_EVENTS } from "../conventions.ts";
import type { Setting } from "../flatten_layers.ts";
import { cellShape, objectProjection } from "../grid.ts";
import { marksOf } from "../properties.ts";

/** An object where it is drawn, before its properties are looked at. */
export function placeObject(baking: Baking, object: MapObject, layer: number, setting: Setting): BakedObject {
  const projection = objectProjection(baking.grid);
  const { x, y } = transformPoint(projection, object);
  const place = { id: object.id, layer, ...snap({ x: x + setting.offset.x, y: y + setting.offset.y }) };
  if (!object.tile) {
    const [a, b, c, d] = projection;
    const shapes = objectShapes(object, compose(rotation(object.rotation), [a, b, c, d, 0, 0]));
    return { ...place, box: boxAround(shapes), shapes };
  }
  const { width, height } = baking.table.pictureOf(object.tile.tileset, object.tile.id, object.at);
  const matrix = spriteMatrix(baking, object, object.tile);
  const picture = boxShape({ x: 0, y: 0, width, height }, matrix);
  const shapes = flag(marksOf(object), "skipProcessObjectGroupBodies") ? [] : tileShapes(object.tile, matrix);
  return { ...place, box: boxAround([picture, ...shapes]), shapes };
}

/** Adds an object to the map's entities, or to its walls if no script can ever mean it. */
export function bakeObject(baking: Baking, object: MapObject, layer: number, setting: Setting): void {
  const marks = marksOf(object);
  const baked = placeObject(baking, object, layer, setting);
  const { tile, shape } = object;
  const solid = isSolid(marks, !tile ? "shape" : baked.shapes.length ? "tile shapes" : "picture", setting.collision);
  const labels = labelsOf(baking, object, marks);
  const hidden = !object.visible || flag(marks, "hidden");
  if (shape.kind === "text" && setting.visible && !hidden) {
    baking.report.warn(object.at, "unsupported", `Object ${object.id} is a text, which is not drawn.`);
  }
  if (!tile && isAnonymous(marks)) {
    if (!hidden || setting.collision) { for (const part of baked.shapes) baking.walls.push(moveShape(part, baked)); }
    return;
  }
  if (tile) {
    const matrix = spriteMatrix(baking, object, tile);
    const { width, height } = baking.table.pictureOf(tile.tileset, tile.id, object.at);
    if (baked.shapes.length === 0) baked.shapes = [boxShape({ x: 0, y: 0, width, height }, matrix)];
    if (setting.visible) {
      baked.sprite = { tile: baking.table.addTile(tile.tileset, tile.id, setting.tint, object.at), matrix };
      if (object.opacity < 1) baked.opacity = object.opacity;
    }
  } else if (baked.shapes.length === 0 && labels) {
    // A point has no body to touch, so it stands for a cell around it.
    const { tileWidth, tileHeight } = baking.grid;
    baked.shapes = [moveShape(cellShape(baking.grid), { x: -tileWidth / 2, y: -tileHeight / 2 })];
    baked.box = boxAround(baked.shapes);
  }
  const key = keyOf(marks);
  baking.objects.push({
    ...baked,
    ...(key && { key }),
    ...(marks.class && { class: marks.class }),
    ...(solid && { solid }),
    ...(hidden && { hidden }),
    ...(labels && { labels }),
    ...(Object.keys(marks.properties).length > 0 && { properties: marks.properties }),
  });
}

export function keyOf({ name, properties }: Marked): string {
  return String(properties.key ?? "").trim() || name.trim();
}

function boxAround(shapes: Shape[]): BakedObject["box"] {
  return boundsOf(shapes.length > 0 ? shapes.flatMap(cornersOf) : [{ x: 0, y: 0 }]);
}

/** Takes a tile's pixels to their place around its object's position. */
function spriteMatrix({ grid, table }: Baking, object: MapObject, { tileset, id, flags }: TileReference): Matrix {
  const picture = table.pictureOf(tileset, id, object.at);
  const [width, height] = [object.width || picture.width, object.height || picture.height];
  const [scaleX, scaleY] = [width / picture.width, height / picture.height];
  const usual = grid.orientation === "isometric" ? "bottom" : "bottomleft";
  const alignment = tileset.objectAlignment === "unspecified" ? usual : tileset.objectAlignment;
  const left = alignment.endsWith("left") ? 0 : alignment.endsWith("right") ? -width : -width / 2;
  const top = alignment.startsWith("top") ? 0 : alignment.startsWith("bottom") ? -height : -height / 2;
  const [a, x] = flags & FLIP_HORIZONTAL ? [-scaleX, width] : [scaleX, 0];
  const [d, y] = flags & FLIP_VERTICAL ? [-scaleY, height] : [scaleY, 0];
  const corner = translation(left + tileset.tileOffset.x * scaleX, top + tileset.tileOffset.y * scaleY);
  return compose(rotation(object.rotation), compose(corner, [a, 0, 0, d, x, y]));
}

function labelsOf({ report, labels }: Baking, { at, id }: MapObject, { properties }: Marked): BakedObject["labels"] {
  let found: BakedObject["labels"];
  for (const [property, value] of Object.entries(properties)) {
    const event = OBJECT_EVENTS.find((name) => name === property);
    if (!event) {
      const hint = /^(on|conv)/i.test(property) && didYouMean(property, OBJECT_EVENTS);
      if (hint) {
        report.warn(at, "unknown-event", `Object ${id} has the property "${property}", which is no event.${hint}`);
      }
    } else if (typeof value !== "string") {
      report.error(
        at,
        "bad-property",
        `"${event}" of object ${id} must name a label, but is ${JSON.stringify(value)}.`,
      );
    } else if (value.trim()) {
      found = { ...found, [event]: value.trim() };
      labels.push({ name: value.trim(), at });
    }
  }
  return found;
}
