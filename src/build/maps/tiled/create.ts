import type { Position } from "../../source/diagnostics.ts";
import type { LayerBase, ObjectLayer, Rectangle, TileLayer } from "./model.ts";

export function createTileLayer(name: string, { x, y, width, height }: Rectangle, at: Position): TileLayer {
  return { ...plainLayer(name, at), kind: "tiles", x, y, width, height, cells: new Uint32Array(width * height) };
}

export function createObjectLayer(name: string, at: Position): ObjectLayer {
  return { ...plainLayer(name, at), kind: "objects", drawOrder: "topdown", objects: [] };
}

function plainLayer(name: string, at: Position): LayerBase {
  return {
    at,
    id: 0,
    name,
    className: "",
    properties: new Map(),
    visible: true,
    locked: false,
    opacity: 1,
    offsetX: 0,
    offsetY: 0,
    parallaxX: 1,
    parallaxY: 1,
  };
}
