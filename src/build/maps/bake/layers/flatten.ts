/** Dissolves groups into their members. */
import type { Point } from "../../../../format/map/shapes.ts";
import type { GroupLayer, Layer } from "../../tiled/model.ts";
import { NO_TINT, type Tint } from "../atlas/tile_table.ts";
import { flag, isCollisionLayer } from "../conventions.ts";
import { marksOf } from "../properties.ts";

/** What a layer has from itself and from the groups around it. */
export interface Setting {
  visible: boolean;
  /** Whatever the `hidden` property says. */
  visibleInTiled: boolean;
  blendMode: string;
  collision: boolean;
  /** Whether its tiles block with their own shapes. */
  useCollisionMasks: boolean;
  foreground: boolean;
  opacity: number;
  tint: Tint;
  offset: Point;
  parallax: Point;
}

export interface FlatLayer extends Setting {
  layer: Exclude<Layer, GroupLayer>;
}

const TOP: Setting = {
  visible: true,
  visibleInTiled: true,
  blendMode: "normal",
  collision: false,
  useCollisionMasks: true,
  foreground: false,
  opacity: 1,
  tint: NO_TINT,
  offset: { x: 0, y: 0 },
  parallax: { x: 1, y: 1 },
};

export function flattenLayers(layers: Layer[], around: Setting = TOP): FlatLayer[] {
  return layers.flatMap((layer) => {
    const marks = marksOf(layer);
    const tint = layer.tintColor ? channelsOf(layer.tintColor) : NO_TINT;
    const setting: Setting = {
      visible: around.visible && layer.visible && !flag(marks, "hidden"),
      visibleInTiled: around.visibleInTiled && layer.visible,
      blendMode: layer.uninterpreted?.attributes.mode?.replace(/^normal$/, "") || around.blendMode,
      collision: flag(marks, "collision") ?? (around.collision || isCollisionLayer(marks)),
      useCollisionMasks: flag(marks, "useCollisionMasks") ?? around.useCollisionMasks,
      foreground: flag(marks, "foreground") ?? around.foreground,
      opacity: around.opacity * layer.opacity,
      tint: around.tint.map((factor, channel) => factor * tint[channel]),
      offset: { x: around.offset.x + layer.offsetX, y: around.offset.y + layer.offsetY },
      parallax: { x: around.parallax.x * layer.parallaxX, y: around.parallax.y * layer.parallaxY },
    };
    return layer.kind === "group" ? flattenLayers(layer.layers, setting) : [{ ...setting, layer }];
  });
}

/** Tiled writes alpha first, and CSS last. */
export function cssColor(color: string): string {
  const digits = color.replace("#", "");
  return `#${digits.slice(-6)}${digits.slice(0, -6)}`;
}

function channelsOf(color: string): Tint {
  const digits = cssColor(color).padEnd(9, "f");
  return [1, 3, 5, 7].map((start) => parseInt(digits.slice(start, start + 2), 16) / 255);
}
