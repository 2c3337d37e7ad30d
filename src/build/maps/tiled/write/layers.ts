import { cellOf, copyCells, usedBlocks } from "../cells.ts";
import type { Element, Layer, MapObject, TileLayer, TileMap } from "../model.ts";
import { type Attributes, element } from "../syntax/element.ts";
import { imageElement, partElement, unless } from "./parts.ts";

const OBJECT_DEFAULTS: Attributes = { name: "", type: "", width: 0, height: 0, rotation: 0, opacity: 1, visible: true };

export function layerElement(layer: Layer, map: TileMap): Element {
  const build = (name: string, attributes: Attributes, children: Element[]) =>
    partElement(name, layer, {
      id: unless(layer.id, 0),
      name: layer.name,
      ...attributes,
      visible: unless(layer.visible, true),
      locked: unless(layer.locked, false),
      opacity: unless(layer.opacity, 1),
      tintcolor: layer.tintColor,
      // Tiled's JSON reader takes the two only as a pair.
      ...(layer.offsetX || layer.offsetY ? { offsetx: layer.offsetX, offsety: layer.offsetY } : {}),
      parallaxx: unless(layer.parallaxX, 1),
      parallaxy: unless(layer.parallaxY, 1),
    }, children);
  switch (layer.kind) {
    case "tiles":
      return build("layer", { width: map.width, height: map.height }, [dataElement(layer, map)]);
    case "objects": {
      const objects = layer.objects.map((object) => objectElement(object, map));
      return build("objectgroup", { draworder: unless(layer.drawOrder, "topdown") }, objects);
    }
    case "image": {
      const repeat = { repeatx: unless(layer.repeatX, false), repeaty: unless(layer.repeatY, false) };
      return build("imagelayer", repeat, imageElement(layer.image));
    }
    case "group":
      return build("group", {}, layer.layers.map((member) => layerElement(member, map)));
  }
}

function dataElement(layer: TileLayer, map: TileMap): Element {
  const data = element("data", layer.at, { encoding: "csv" });
  if (!map.infinite) return { ...data, gids: layer.cells };
  const chunks = usedBlocks(layer).map((box) => ({
    ...element("chunk", layer.at, { ...box }),
    gids: copyCells(layer, box),
  }));
  return { ...data, children: chunks };
}

/** An instance of a template states only what it overrides or what differs, so that it goes on following the rest. */
function objectElement(object: MapObject, map: TileMap): Element {
  const { id, x, y, template } = object;
  const inherited: Attributes = template ? overridable(template.object, map) : OBJECT_DEFAULTS;
  const attributes: Attributes = { id: unless(id, 0), template: template?.file, x, y };
  const own = overridable(object, map);
  for (const [key, value] of Object.entries(own)) {
    attributes[key] = template?.overrides.has(key) ? value : unless(value, inherited[key]);
  }
  if (template && (attributes.width ?? attributes.height) !== undefined) {
    Object.assign(attributes, { width: own.width, height: own.height });
  }
  const inheritsShape = template && !template.overrides.has("shape") && object.shape === template.object.shape;
  return partElement("object", object, attributes, inheritsShape ? [] : shapeElement(object));
}

function overridable({ name, className, tile, width, height, rotation, opacity, visible }: MapObject, map: TileMap) {
  return { name, type: className, gid: tile && cellOf(map, tile), width, height, rotation, opacity, visible };
}

function shapeElement({ shape, at }: MapObject): Element[] {
  if (shape.kind === "rectangle") return [];
  if (shape.kind === "text") return [{ ...element("text", at, shape.style), text: shape.text }];
  const points = "points" in shape ? shape.points.map(({ x, y }) => `${x},${y}`).join(" ") : undefined;
  return [element(shape.kind, at, { points })];
}
