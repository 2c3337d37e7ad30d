import type { BakedLayer, BakedObject, ObjectLayer } from "../../../../format/map/baked_map.ts";
import type { EntryObject } from "./player.ts";

/** Chooses the height at which the player is drawn. `foreground` is the index of the first layer so marked. */
export function markPlayerLayers(
  layers: BakedLayer[],
  objects: BakedObject[],
  entry?: EntryObject,
  foreground?: number,
) {
  const isLevel = (layer?: BakedLayer): layer is ObjectLayer => layer?.kind === "objects" && !layer.parallax;
  const ground = layers.findIndex(({ kind }) => kind !== "objects");
  const pictured = new Set(objects.filter(({ sprite }) => sprite).map(({ layer }) => layer));
  // A layer of markers may lie anywhere, but the player must never be under the ground or over the foreground.
  const candidates = [entry?.placed.layer ?? -1, ...[...pictured].reverse()];
  const chosen = candidates.find((index) =>
    index > ground && index < (foreground ?? Infinity) && isLevel(layers[index])
  );
  if (chosen === undefined) {
    const index = foreground ?? layers.length;
    layers.splice(index, 0, { kind: "objects", name: "", opacity: 1, offset: { x: 0, y: 0 }, withPlayer: true });
    for (const object of objects) if (object.layer >= index) object.layer++;
    return;
  }
  for (const step of [-1, 1]) {
    for (let index: number = chosen; index !== foreground; index += step) {
      const layer = layers[index];
      if (!isLevel(layer) || (layer.ordered && index !== chosen)) break;
      layer.withPlayer = true;
    }
  }
}
