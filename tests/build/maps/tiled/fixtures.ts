import { ContentError, Report } from "../../../../src/build/source/diagnostics.ts";
import type { TileMap } from "../../../../src/build/maps/tiled/model.ts";
import type { TextReader } from "../../../../src/build/maps/tiled/read/files.ts";
import { readMap } from "../../../../src/build/maps/tiled/read_map.ts";

/** Sixteen tiles, so that gids 1 to 16 are ordinary. */
export const TILESET = `<tileset name="tiles" tilewidth="8" tileheight="8" tilecount="16" columns="4">
 <image source="tiles.png" width="32" height="32"/>
</tileset>`;

/** The gids of the special tiles in a map made by `tmx`. */
export const [NEGATE, IGNORE, NON_EMPTY, EMPTY, OTHER] = [17, 18, 19, 20, 21];

/** The body begins on line 4. */
export function tmx(width: number, height: number, body: string, attributes = ""): string {
  return `<map orientation="orthogonal" width="${width}" height="${height}" tilewidth="8" tileheight="8" ${attributes}>
<tileset firstgid="1" source="tiles.tsx"/>
<tileset firstgid="17" source=":/automap-tiles.tsx"/>
${body}
</map>`;
}

export function layer(name: string, gids: ArrayLike<number> | string, inner = ""): string {
  const data = typeof gids === "string" ? gids : Array.from(gids).join(",");
  return `<layer name="${name}">${inner}<data encoding="csv">${data}</data></layer>`;
}

export function properties(values: Record<string, string | number | boolean>): string {
  const entries = Object.entries(values).map(([name, value]) => `<property name="${name}" value="${value}"/>`);
  return `<properties>${entries.join("")}</properties>`;
}

/** Reads from memory. The names are relative to `/game`, where `tiles.tsx` always lies. */
export function readerOf(files: Record<string, string>): TextReader {
  const all: Record<string, string> = { "tiles.tsx": TILESET, ...files };
  return (file, _report, options) => {
    const text = all[file.replace("/game/", "")];
    if (text !== undefined) return { file, text };
    throw new ContentError(options?.namedAt ?? { file, line: 1, column: 1 }, "missing-file", `No "${file}".`);
  };
}

export function mapOf(text: string, files: Record<string, string> = {}, name = "map.tmx"): TileMap {
  return readMap(`/game/${name}`, new Report(), { read: readerOf({ ...files, [name]: text }) });
}

export function gidsOf(map: TileMap, name: string): number[] | undefined {
  const found = map.layers.find((layer) => layer.name === name);
  return found?.kind === "tiles" ? [...found.cells] : undefined;
}
