/** Traces an error in a game's bundled code back to its sources. Deno applies a module's source map to each stack. */
import { Buffer } from "node:buffer";
import type { BuildOptions } from "esbuild";

const ROOT = "game:///";
const MAP_COMMENT = "//# sourceMappingURL=data:application/json;base64,";
const FRAME = new RegExp(`^ +at .*?${ROOT}(.+):(\\d+):\\d+\\)?$`, "gm");

export const WITH_SOURCE_MAP: BuildOptions = { sourcemap: "inline", sourceRoot: ROOT, sourcesContent: false };

/** Takes the source map off a bundle. The comment puts it back on a text that has `linesAbove` before the code. */
export function splitSourceMap(bundled: string, linesAbove: number): { code: string; comment: string } {
  const start = bundled.lastIndexOf(MAP_COMMENT);
  const map = JSON.parse(Buffer.from(bundled.slice(start + MAP_COMMENT.length), "base64").toString());
  map.mappings = ";".repeat(linesAbove) + map.mappings;
  return { code: bundled.slice(0, start), comment: MAP_COMMENT + Buffer.from(JSON.stringify(map)).toString("base64") };
}

/** The innermost line of `file` that an error has passed. `file` is named from the game folder, with `/`. */
export function lineThatThrew(error: unknown, file: string): number | undefined {
  const frames = error instanceof Error ? String(error.stack).matchAll(FRAME) : [];
  for (const [, source, line] of frames) if (source === file || source === encodeURI(file)) return Number(line);
}
