import { cellAt, cellOf, tileOf } from "../../tiled/cells.ts";
import type { MapObject, Point, TileLayer, TileMap, Tileset } from "../../tiled/model.ts";
import { resolvePart } from "../../tiled/types/inherit.ts";
import { adoptTileset } from "../tilesets.ts";

const MATCH_TYPES = ["Empty", "Ignore", "NonEmpty", "Other", "Negate"] as const;

export interface RuleTile {
  kind: typeof MATCH_TYPES[number] | "ordinary";
  /** In the gids of the working map, signed. */
  cell: number;
}

/** Translates the tiles of a rule map for a working map, which gains the tilesets that it lacks. */
export class Palette {
  readonly #adopted: Map<Tileset, Tileset>;
  readonly #known = new Map<number, RuleTile>();

  constructor(readonly ruleMap: TileMap, readonly map: TileMap) {
    this.#adopted = new Map(ruleMap.tilesets.map(({ tileset }) => [tileset, adoptTileset(map, tileset)]));
  }

  tileAt(layer: TileLayer, { x, y }: Point): RuleTile | undefined {
    const cell = cellAt(layer, x, y);
    if (cell === 0) return undefined;
    if (!this.#known.has(cell)) this.#known.set(cell, this.#translate(cell));
    return this.#known.get(cell);
  }

  translateObject(object: MapObject): MapObject {
    const { tile } = object;
    if (!tile) return object;
    const tileset = this.#adopted.get(tile.tileset) ?? adoptTileset(this.map, tile.tileset);
    return { ...object, tile: { ...tile, tileset } };
  }

  #translate(cell: number): RuleTile {
    const tile = tileOf(this.ruleMap, cell)!;
    const tileset = this.#adopted.get(tile.tileset)!;
    const [own, adopted] = [tile.tileset, tileset].map(({ tiles }) => {
      const described = tiles.get(tile.id);
      return described && resolvePart(described).properties.get("MatchType");
    });
    const kind = MATCH_TYPES.find((type) => type === (own ?? adopted)?.value) ?? "ordinary";
    return { kind, cell: cellOf(this.map, { ...tile, tileset })! | 0 };
  }
}
