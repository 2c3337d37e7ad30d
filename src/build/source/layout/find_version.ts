/** Finds the version of narrat that a game was written for. */
import type { NarratVersion } from "../../../format/config/narrat.ts";
import type { Loading } from "../data/loading.ts";
import { Report } from "../diagnostics.ts";
import { readText } from "../text.ts";
import { findPath } from "./files.ts";
import { oldMainFile } from "./find_config.ts";

/** Where a version is written, the most exact first. A range counts as its lowest version. */
const SOURCES: [file: string, version: RegExp][] = [
  ["package-lock.json", /"(?:node_modules\/)?narrat":\s*\{\s*"version":\s*"([\d.]+)/],
  ["pnpm-lock.yaml", /^ +['/]*narrat[@/](\d[\d.]*)/m],
  ["yarn.lock", /^"?narrat@.*\s+version:? "?([\d.]+)/m],
  ["package.json", /"narrat":\s*"[\^~>=v ]*(\d[\d.]*)/],
];

export function findNarratVersion({ root, publicDir }: Loading): NarratVersion {
  const written = SOURCES.map(([file, version]) => textOf(root, file).match(version)?.[1]).find(Boolean);
  const hasOldConfig = oldMainFile(publicDir) && !findPath(root, "src/config");
  // The old place of the config points to a theme for `#app`, and 3.3 is the last version to have that.
  const version = written ?? (hasOldConfig ? "3.3" : "4");
  const isBefore = (other: string): boolean => version.localeCompare(other, "en", { numeric: true }) < 0;
  return {
    major: parseInt(version),
    root: isBefore("3.3.8") ? "app" : isBefore("3.9.5") ? "narrat-app" : "narrat",
    coversScreens: isBefore("3.3"),
    centresSprites: isBefore("2.10"),
    hasBrightButtons: isBefore("2.12"),
  };
}

/** These files are no part of the game, so a fault in one is not reported. */
function textOf(root: string, name: string): string {
  const file = findPath(root, name);
  try {
    return file ? readText(file, new Report()).text : "";
  } catch {
    return "";
  }
}
