/** The author's own step between automapping and baking. */
import { fileURLToPath } from "node:url";
import { ContentError, type Position, type Report } from "../../source/diagnostics.ts";
import { messageOf } from "../../source/wording.ts";
import { allLayers, GID_MASK, gidSpan, tileOf } from "../tiled/cells.ts";
import type { TileMap } from "../tiled/model.ts";

/** It may change the map, or return another. `name` is the map's name in scripts. */
export type ImportHook = (map: TileMap, context: HookContext) => TileMap | void | Promise<TileMap | void>;

interface HookContext {
  name: string;
  report: Report;
}

export async function runHook(hook: ImportHook, map: TileMap, context: HookContext): Promise<TileMap> {
  try {
    const result = await hook(map, context) ?? map;
    checkCells(result);
    return result;
  } catch (error) {
    if (error instanceof ContentError) throw error;
    const message = `afterImport failed on the map "${context.name}": ${messageOf(error)}`;
    throw new ContentError(placeOf(error) ?? map.at, "import-hook", message);
  }
}

/** The reader has checked this for a file, and the bake relies on it. */
function checkCells(map: TileMap): void {
  if (!Array.isArray(map.layers)) throw new Error("it returned something that is not a map.");
  for (const layer of allLayers(map).filter((layer) => layer.kind === "tiles")) {
    if (layer.cells.length !== layer.width * layer.height) {
      throw new Error(
        `the layer "${layer.name}" has ${layer.cells.length} cells for ${layer.width} × ${layer.height}.`,
      );
    }
    for (const cell of new Set(layer.cells)) {
      const tile = tileOf(map, cell);
      if (!(cell & GID_MASK) || (tile && tile.id < gidSpan(tile.tileset))) continue;
      throw new Error(`the gid ${cell & GID_MASK} in the layer "${layer.name}" is in no tileset.`);
    }
  }
}

/** Where the hook's own code threw, if it did. */
function placeOf(error: unknown): Position | undefined {
  const [, url, line, column] = String((error as Error)?.stack).match(/(file:[^\s)]+):(\d+):(\d+)/) ?? [];
  if (!url || url === import.meta.resolve("./hook.ts")) return undefined;
  return { file: fileURLToPath(url), line: Number(line), column: Number(column) };
}
