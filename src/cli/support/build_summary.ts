/** The sizes and times that end a build. */
import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import { PICTURE_FILE, SOUND_FILE } from "../../build/source/layout/files.ts";
import { counted } from "../../build/source/wording.ts";
import { resourceFile } from "../../format/manifest.ts";
import { chunkKey } from "../../format/program.ts";
import type { SiteFiles } from "../../host/site.ts";
import type { GameBuild } from "../../build/pages/game_build.ts";

const EXAMPLES = 3;

const KINDS: [name: string, RegExp][] = [
  ["story", /(^|\/)story\/\w+\.json$/],
  ["pictures", PICTURE_FILE],
  ["audio", SOUND_FILE],
  ["player and pages", /\.(html|js|css)$/],
  ["other", /^/],
];

export function formatSize(bytes: number): string {
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function summaryOf(build: GameBuild | undefined, files: SiteFiles): string[] {
  const sizes = new Map(KINDS.map(([name]) => [name, 0]));
  for (const [path, content] of files) {
    const [name] = KINDS.find(([, pattern]) => pattern.test(path))!;
    sizes.set(name, sizes.get(name)! + Buffer.byteLength(content));
  }
  const games = build ? [build, ...build.others] : [];
  const game = games.find(({ player }) => player);
  const unused = games.flatMap(({ unused }) => unused ?? []);
  const examples = unused.slice(0, EXAMPLES).map((path) => JSON.stringify(path)).join(", ");
  const stages = [...build?.times ?? []].filter(([name]) => !["start", "survey", "publish"].includes(name));
  const rows = {
    "First visit": game && `${formatSize(firstVisit(game, files))} gzipped, before pictures and audio`,
    "Sizes": [...sizes].filter(([, size]) => size).map(([name, size]) => `${name} ${formatSize(size)}`).join(", "),
    "Left out": unused.length > 0 &&
      `${counted(unused.length, "file")} that nothing names: ${examples}${unused.length > EXAMPLES ? ", …" : ""}`,
    "Times": stages.map(([name, ms]) => `${name} ${Math.round(ms)} ms`).join(", "),
  };
  return Object.entries(rows).flatMap(([name, text]) => text ? `  ${name.padEnd(13)}${text}` : []);
}

/** The game's page, the code and style that it starts with, and the opening of the story. */
function firstVisit({ player, resources, folder }: GameBuild, files: SiteFiles): number {
  const { script, stylesheet } = player!;
  const page = ["index.html", ...files.keys()]
    .find((path) => path.endsWith(".html") && String(files.get(path)).includes(script));
  const opening = resourceFile(resources.get(chunkKey(0)) ?? "");
  return [page ?? "", ...[script, stylesheet, opening].map((path) => folder + path)]
    .reduce((sum, path) => sum + (files.has(path) ? gzipSync(files.get(path)!).length : 0), 0);
}
