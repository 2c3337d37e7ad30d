import { didYouMean } from "../../../source/suggest.ts";
import type { BakedObject } from "../../../../format/map/baked_map.ts";
import {
  boundsOf,
  cornersOf,
  moveShape,
  type Point,
  type Shape,
  transformPoint,
} from "../../../../format/map/shapes.ts";
import { cellOf } from "../../tiled/cells.ts";
import type { MapObject } from "../../tiled/model.ts";
import type { Baking, Drawing } from "../baking.ts";
import { boxShape, objectShapes, outlineMatrix, snap, tileShapes } from "../bodies/outlines.ts";
import {
  flag,
  FLAGS,
  isAnonymous,
  isSolid,
  type Marked,
  needsBody,
  OBJECT_EVENTS,
  type Role,
  roleOf,
} from "../conventions.ts";
import type { Setting } from "../layers/flatten.ts";
import { cellShape, objectProjection } from "../grid.ts";
import { marksOf } from "../properties.ts";
import { spriteMatrix } from "./sprite.ts";
import { textOf } from "./text.ts";

export function positionOf({ grid }: Drawing, object: MapObject, offset: Point): Point {
  const { x, y } = transformPoint(objectProjection(grid), object);
  return snap({ x: x + offset.x, y: y + offset.y });
}

/** An object where it is drawn, before its properties are looked at. */
export function placeObject(baking: Baking, object: MapObject, layer: number, setting: Setting): BakedObject {
  const place = { id: object.id, layer, ...positionOf(baking, object, setting.offset) };
  const text = textOf(object);
  if (text) {
    const box = boxAround([boxShape({ x: 0, y: 0, width: text.width, height: text.height }, text.matrix)]);
    return { ...place, box, shapes: [], ...(setting.visible && { text }) };
  }
  if (!object.tile) {
    const shapes = objectShapes(object, outlineMatrix(object, objectProjection(baking.grid)));
    return { ...place, box: boxAround(shapes), shapes };
  }
  const { width, height } = baking.table.pictureOf(object.tile.tileset, object.tile.id, object.at);
  const matrix = spriteMatrix(baking, object, object.tile);
  const picture = boxShape({ x: 0, y: 0, width, height }, matrix);
  const hasBodies = !flag(marksOf(object), "skipProcessObjectGroupBodies");
  const shapes = hasBodies ? tileShapes(object.tile, height, matrix).walls : [];
  return { ...place, box: boxAround([picture, ...shapes]), shapes };
}

/** Adds an object to the map's entities, or to its walls if no script can ever mean it. */
export function bakeObject(baking: Baking, object: MapObject, layer: number, setting: Setting): void {
  const marks = marksOf(object, baking.root);
  for (const name of FLAGS) if (flag(marks, name) !== undefined) marks.properties[name] = flag(marks, name)!;
  if (object.tile && /^vertical$/i.test(String(marks.properties.orientation))) {
    object = stoodUp(baking, object, setting);
  }
  const baked = placeObject(baking, object, layer, setting);
  const { tile } = object;
  const solid = isSolid(marks, !tile ? "shape" : baked.shapes.length ? "tile shapes" : "picture", setting.collision);
  const labels = labelsOf(baking, object, marks);
  const hidden = !object.visible || flag(marks, "hidden");
  const addTo = (role: Role, shapes: Shape[]) =>
    shapes.forEach((shape) => baking.shapes[role].push(moveShape(shape, baked)));
  if (!tile && !baked.text && isAnonymous(marks)) {
    if (!hidden || setting.collision) addTo("walls", baked.shapes);
    return;
  }
  if (tile) {
    const matrix = spriteMatrix(baking, object, tile);
    const { width, height } = baking.table.pictureOf(tile.tileset, tile.id, object.at);
    if (baked.shapes.length === 0) baked.shapes = [boxShape({ x: 0, y: 0, width, height }, matrix)];
    if (marks.class) baked.tileId = tile.id;
    if (setting.visible) {
      baked.sprite = { tile: baking.table.addTile(tile.tileset, tile.id, setting.tint, object.at), matrix };
    }
    if (setting.visible && !hidden) {
      const { navigation, occluders } = tileShapes(tile, height, matrix);
      addTo("navigation", navigation);
      addTo("occluders", occluders);
    }
  } else if (object.shape.kind === "text") {
    if (labels || needsBody(marks) || flag(marks, "solid")) baked.shapes = [baked.box];
  } else if (baked.shapes.length === 0 && (labels || needsBody(marks))) {
    // A point has no body to touch, so it stands for a cell around it.
    const { tileWidth, tileHeight } = baking.grid;
    baked.shapes = [moveShape(cellShape(baking.grid), { x: -tileWidth / 2, y: -tileHeight / 2 })];
    baked.box = boxAround(baked.shapes);
  }
  const role = roleOf(marks);
  if (role && role !== "walls" && !hidden) addTo(role, baked.shapes);
  if ((baked.sprite || baked.text) && object.opacity < 1) baked.opacity = object.opacity;
  if (marks.class && !setting.visible && tile) marks.properties.visible = false;
  const { hackable, objectiveName } = marks.properties;
  if (hackable && objectiveName) {
    baking.labels.push({ name: String(objectiveName), at: object.at, owner: `object ${object.id}` });
  }
  const key = keyOf(marks);
  const entity = {
    ...baked,
    ...(key && { key }),
    ...(marks.class && { class: marks.class }),
    ...(marks.class.includes("::") && { tiled: tiledFacts(baking, object) }),
    ...(solid && baked.shapes.length > 0 && { solid }),
    ...(hidden && { hidden }),
    ...(labels && { labels }),
    ...(Object.keys(marks.properties).length > 0 && { properties: marks.properties }),
  };
  baking.objects.push(entity);
  baking.places.set(entity, object.at);
}

function tiledFacts({ map }: Baking, { tile, rotation, shape, width, height }: MapObject): BakedObject["tiled"] {
  return { gid: (tile && cellOf(map, tile)) ?? 0, rotation, point: shape.kind === "point", width, height };
}

/** Turns a tile object by a right angle around its middle. */
function stoodUp(baking: Baking, object: MapObject, setting: Setting): MapObject {
  const turned = { ...object, rotation: object.rotation + 90 };
  const [before, after] = [object, turned].map((one) => placeObject(baking, one, 0, setting).box);
  const x = before.x - after.x + (before.width - after.width) / 2;
  const y = before.y - after.y + (before.height - after.height) / 2;
  // From the drawn map's pixels back to Tiled's.
  const [a, b, c, d] = objectProjection(baking.grid);
  const area = a * d - b * c;
  return { ...turned, x: object.x + (d * x - c * y) / area, y: object.y + (a * y - b * x) / area };
}

export function keyOf({ name, properties }: Marked): string {
  return String(properties.key ?? "").trim() || name.trim();
}

function boxAround(shapes: Shape[]): BakedObject["box"] {
  return boundsOf(shapes.length > 0 ? shapes.flatMap(cornersOf) : [{ x: 0, y: 0 }]);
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
      labels.push({ name: value.trim(), at, owner: `object ${id}` });
    }
  }
  return found;
}
