import { tileOf } from "../../../../src/build/maps/tiled/cells.ts";
import type { Layer, TileMap, TileReference, Tileset } from "../../../../src/build/maps/tiled/model.ts";

/** What a map holds, without gids, layer ids and positions in the source, so that two maps can be compared. */
export function contentOf(map: TileMap) {
  return {
    tilesets: map.tilesets.map(({ tileset }) => identity(tileset)).sort(),
    layers: layersOf(map.layers, "", map),
  };
}

function layersOf(layers: Layer[], path: string, map: TileMap): { key: string }[] {
  return layers.flatMap((layer) => [
    { key: `${path}${layer.name} (${layer.kind})`, properties: layer.properties, members: membersOf(layer, map) },
    ...(layer.kind === "group" ? layersOf(layer.layers, `${path}${layer.name}/`, map) : []),
  ]);
}

function membersOf(layer: Layer, map: TileMap): unknown[] {
  if (layer.kind === "objects") {
    return layer.objects.map(({ id, name, className, shape, x, y, width, height, rotation, tile, properties }) => {
      return { id, name, className, shape, x, y, width, height, rotation, tile: tile && describe(tile), properties };
    });
  }
  if (layer.kind !== "tiles") return [];
  return Array.from(layer.cells).flatMap((cell, index) => {
    const place = `${layer.x + index % layer.width},${layer.y + Math.floor(index / layer.width)}`;
    return cell === 0 ? [] : [`${place} ${describe(tileOf(map, cell)!)}`];
  });
}

function describe({ tileset, id, flags }: TileReference): string {
  return `${identity(tileset)} ${id} ${flags >>> 28}`;
}

function identity({ file, name }: Tileset): string {
  return file ?? name;
}
