import { readFileSync } from "node:fs";
import type { Position } from "../../source/diagnostics.ts";
import { resolveReference } from "../../source/layout/files.ts";
import { isGameFile, slashPath } from "../../source/layout/paths.ts";
import type { Linking } from "./linking.ts";

/**
 * Publishes an image or a sound that lies anywhere in the game folder, and gives the asset path that the player knows
 * it by. `path` starts at the folder `from`. A file that cannot be published is reported at `at`.
 */
export function publishFile(linking: Linking, from: string, path: string, at: Position): string | undefined {
  const { root, maps, report } = linking;
  const file = resolveReference({ from, path, at }, report);
  if (!file) return undefined;
  const name = slashPath(root, file).normalize();
  if (!isGameFile(root, file)) {
    report.error(at, "missing-file", `"${path}" must be a file inside the game folder, and not a hidden one.`);
    return undefined;
  }
  if (name.startsWith("public/")) return name.slice("public/".length);
  if (!maps.images.has(name)) maps.images.set(name, readFileSync(file));
  return name;
}
