import { readFileSync, realpathSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import type { Position } from "../content/diagnostics.ts";
import { resolveReference, statOf } from "../content/layout/files.ts";
import type { Linking } from "./linking.ts";

/**
 * Publishes an image or a sound that lies anywhere in the game folder, and gives the asset path that the player knows
 * it by. `path` starts at the folder `from`. A file that cannot be published is reported at `at`.
 */
export function publishFile(linking: Linking, from: string, path: string, at: Position): string | undefined {
  const { root, maps, report } = linking;
  const file = resolveReference({ from, path, at }, report);
  if (!file) return undefined;
  const name = relative(root, file).replaceAll(sep, "/").normalize();
  const isLinkedOut = !statOf(file) || relative(realpathSync(root), realpathSync(file)).startsWith("..");
  if (isAbsolute(name) || isLinkedOut || /(^|\/)\./.test(name) || !statOf(file)?.isFile()) {
    report.error(at, "missing-file", `"${path}" must be a file inside the game folder, and not a hidden one.`);
    return undefined;
  }
  if (name.startsWith("public/")) return name.slice("public/".length);
  if (!maps.images.has(name)) maps.images.set(name, readFileSync(file));
  return name;
}
