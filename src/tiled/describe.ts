import { dirname, relative } from "node:path";
import type { TileMap } from "./model.ts";
import type { World } from "./world_file.ts";

export function describeMap({ orientation, width, height }: TileMap): object {
  return { type: "map", orientation, width, height };
}

export function describeWorld({ file, maps }: World): object {
  const folder = dirname(file);
  return { type: "world", maps: maps.map(({ file, ...place }) => ({ fileName: relative(folder, file), ...place })) };
}
