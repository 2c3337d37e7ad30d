import type { BakedLayer } from "../../../../format/map/baked_map.ts";
import type { Drawing } from "../baking.ts";
import type { FlatLayer } from "./flatten.ts";
import { bakeTileLayer } from "./tile_layer.ts";

/** What a layer shows, without its objects. A tile or image layer that shows nothing gives nothing. */
export function bakeLayer(drawing: Drawing, flat: FlatLayer): BakedLayer | undefined {
  const { layer, visible, opacity, offset, parallax, tint, blendMode } = flat;
  const common = { name: layer.name, opacity, offset, ...((parallax.x !== 1 || parallax.y !== 1) && { parallax }) };
  if (visible && blendMode !== "normal") {
    const message = `The layer "${layer.name}" is drawn normally: the blend mode "${blendMode}" is not supported.`;
    drawing.report.warn(layer.at, "unsupported", message);
  }
  if (layer.kind === "objects") return { kind: "objects", ...common, ordered: layer.drawOrder === "index" };
  if (!visible) return undefined;
  if (layer.kind === "tiles") return { kind: "tiles", ...common, ...bakeTileLayer(drawing, layer, tint) };
  const { image, repeatX, repeatY } = layer;
  return image && { kind: "image", ...common, tile: drawing.table.addImage(image, tint), repeatX, repeatY };
}
