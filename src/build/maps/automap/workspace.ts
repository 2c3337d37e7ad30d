import type { Position } from "../../source/diagnostics.ts";
import { allLayers, boundsOf, copyCells, mapBounds } from "../tiled/cells.ts";
import { createObjectLayer, createTileLayer } from "../tiled/create.ts";
import { checkSize } from "../tiled/limits.ts";
import type { Layer, ObjectLayer, Rectangle, TileLayer, TileMap } from "../tiled/model.ts";
import { encloses, toBands } from "./geometry.ts";
import type { RuleSet } from "./rules/rule.ts";
import { dropUnusedTilesets, makeRoomForAllTiles } from "./tilesets.ts";

export interface Target {
  layer: TileLayer | ObjectLayer;
  locked: boolean;
  takesProperties: boolean;
}

/** The copy of a map that one run of automapping changes. */
export class Workspace {
  readonly map: TileMap;
  /** The map's cells before the run. */
  readonly bounds: Rectangle;
  /** Where rules are tried. On an infinite map it grows with their output. */
  area: Rectangle[];
  readonly #created = new Set<Layer>();
  /** The cells of the original, which are copied only when a rule map is about to write to them. */
  readonly #borrowed: Set<Uint32Array>;

  constructor(readonly original: TileMap, overwrite: boolean) {
    const { tilesets, sources, layers } = original;
    this.map = { ...original, tilesets: [...tilesets], sources: new Set(sources), layers: layers.map(copyLayer) };
    const spared = overwrite ? [] : allLayers(original);
    this.#borrowed = new Set(spared.flatMap((layer) => layer.kind === "tiles" ? [layer.cells] : []));
    this.bounds = mapBounds(original);
    this.area = toBands([this.bounds]);
    makeRoomForAllTiles(this.map);
  }

  tileLayer(name: string): TileLayer | undefined {
    return allLayers(this.map).find((layer): layer is TileLayer => layer.kind === "tiles" && layer.name === name);
  }

  /** Finds the layers that a rule map writes to, and creates the missing ones, tile layers first. */
  outputTargets({ outputTargets }: RuleSet): Target[] {
    const find = (name: string, kind: string) =>
      allLayers(this.map).find((layer): layer is Target["layer"] => layer.kind === kind && layer.name === name);
    for (const kind of ["tiles", "objects"]) {
      for (const { name, layer } of outputTargets) {
        if (layer.kind !== kind || find(name, kind)) continue;
        const box = this.map.infinite ? boundsOf([]) : this.bounds;
        const created = kind === "tiles" ? createTileLayer(name, box, layer.at) : createObjectLayer(name, layer.at);
        this.#created.add(created);
        this.map.layers.push(created);
      }
    }
    return outputTargets.map(({ name, layer: { kind } }) => {
      const layer = find(name, kind)!;
      if (layer.kind === "tiles") {
        if (this.#borrowed.has(layer.cells)) layer.cells = copyOf(layer.cells);
        return { layer, locked: layer.locked, takesProperties: true };
      }
      const groups = allLayers(this.map).filter((group) => group.kind === "group" && allLayers(group).includes(layer));
      const locked = [layer, ...groups].some(({ locked }) => locked);
      return { layer, locked, takesProperties: this.#created.has(layer) };
    });
  }

  /** Widens a layer of an infinite map to hold a box. */
  reserve(layer: TileLayer, box: Rectangle, at: Position): void {
    if (!this.map.infinite || encloses(layer, box)) return;
    const wider = boundsOf([layer, box]);
    checkSize(`The layer "${layer.name}"`, wider, at);
    Object.assign(layer, wider, { cells: copyCells(layer, wider) });
  }

  finish(): TileMap {
    const { map } = this;
    map.layers = map.layers.filter((layer) => !this.#created.has(layer) || !isBlank(layer));
    for (const layer of map.layers) if (this.#created.has(layer)) layer.id = map.nextLayerId++;
    dropUnusedTilesets(map, this.original.tilesets.length);
    return map;
  }
}

function copyLayer(layer: Layer): Layer {
  const copy = { ...layer, properties: new Map(layer.properties) };
  if (copy.kind === "objects") copy.objects = [...copy.objects];
  else if (copy.kind === "group") copy.layers = copy.layers.map(copyLayer);
  return copy;
}

/** Output layers are mostly saved empty, and fresh memory costs nothing until it is written to. */
function copyOf(cells: Uint32Array): Uint32Array<ArrayBuffer> {
  return isEmpty(cells) ? new Uint32Array(cells.length) : cells.slice();
}

function isEmpty(cells: Uint32Array): boolean {
  for (let index = 0; index < cells.length; index++) if (cells[index] !== 0) return false;
  return true;
}

function isBlank(layer: Layer): boolean {
  return layer.kind === "tiles" ? isEmpty(layer.cells) : layer.kind === "objects" && layer.objects.length === 0;
}
