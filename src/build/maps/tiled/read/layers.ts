import { inLayer } from "../in_layer.ts";
import type { Layer, LayerBase, ObjectLayer } from "../model.ts";
import { LAYER_TYPES } from "../syntax/json_names.ts";
import { Fields } from "./fields.ts";
import { type Grid, readCells } from "./layer_data.ts";
import { readObject, type Scope } from "./objects.ts";
import { readImage, readPart } from "./parts.ts";

export function readLayers(parent: Fields, grid: Grid, scope: Scope): Layer[] {
  return parent.children(...LAYER_TYPES.keys())
    .map((node) => inLayer(node.attributes.name, () => readLayer(new Fields(node), grid, scope)));
}

function readLayer(fields: Fields, grid: Grid, scope: Scope): Layer {
  const { name } = fields.element;
  const { report } = scope.files;
  if (name === "imagelayer") {
    const repeat = { repeatX: fields.flag("repeatx", false), repeatY: fields.flag("repeaty", false) };
    return { kind: "image", image: readImage(fields), ...repeat, ...readLayerBase(fields) };
  }
  if (fields.number("x", 0) !== 0 || fields.number("y", 0) !== 0) {
    const message = `The "x" and "y" of the layer "${fields.text("name", "")}" are not supported. Give it an offset.`;
    report.warn(fields.at, "unsupported", message);
  }
  if (name === "objectgroup") return readObjectLayer(fields, scope);
  if (name === "group") return { kind: "group", layers: readLayers(fields, grid, scope), ...readLayerBase(fields) };
  return { kind: "tiles", ...readCells(fields, grid, scope.tilesets, report), ...readLayerBase(fields) };
}

export function readObjectLayer(fields: Fields, scope: Scope): ObjectLayer {
  return {
    kind: "objects",
    drawOrder: fields.choice("draworder", ["topdown", "index"]),
    objects: fields.children("object").map((node) => readObject(new Fields(node), scope)),
    ...readLayerBase(fields),
  };
}

function readLayerBase(fields: Fields): LayerBase {
  // Old files place an image layer by x and y, which are 0 on all other layers.
  const [x, y] = ["x", "y"].map((key) => fields.number(key, 0));
  const isImage = fields.element.name === "imagelayer";
  return {
    id: fields.integer("id", 0),
    name: fields.text("name", ""),
    visible: fields.flag("visible", true),
    locked: fields.flag("locked", false),
    opacity: fields.number("opacity", 1),
    tintColor: fields.color("tintcolor"),
    offsetX: fields.number("offsetx", isImage ? x : 0),
    offsetY: fields.number("offsety", isImage ? y : 0),
    parallaxX: fields.number("parallaxx", 1),
    parallaxY: fields.number("parallaxy", 1),
    ...readPart(fields),
  };
}
