/** Gives files their hashed names. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../../source/cache.ts";
import { startOf } from "../../source/diagnostics.ts";
import { isGameFile, slashPath } from "../../source/layout/paths.ts";
import { normalisePath } from "../../../format/asset_paths.ts";
import { assetFile, resourceFile } from "../../../format/manifest.ts";
import type { Content, GameOutput } from "./game_output.ts";
import { resourceJson } from "./resource_json.ts";

/** An asset's hash need only differ from that of its own earlier versions. */
export function contentHash(content: Content, length = 8): string {
  return digest(content).slice(0, length);
}

/** Publishes what the player asks for by path, and gives its path in the site. A converted file has an `extension`. */
export function publishAsset(build: GameOutput, name: string, content: Content, extension = ""): string {
  const path = normalisePath(name);
  const hash = contentHash(content) + extension;
  build.assets.set(path, hash);
  build.files.set(assetFile(path, hash), content);
  return assetFile(path, hash);
}

export function publishResource(build: GameOutput, key: string, value: unknown): void {
  const { json, digest } = resourceJson(value);
  // The hash is the whole name, so it must differ from that of every other resource.
  const hash = digest.slice(0, 12);
  build.resources.set(key, hash);
  build.files.set(resourceFile(hash), json);
}

/** The files that a path in a theme or a page in `folder` may mean, best first. */
export function candidateFiles({ root, source }: GameOutput, path: string, folder: string): string[] {
  const inPublic = source ? [join(source.publicDir, normalisePath(path))] : [];
  return path.startsWith("/") ? [...inPublic, join(root, path)] : [join(folder, path), ...inPublic];
}

/** The path in the site of a file that a theme or a page names. One from outside `public/` is published now. */
export function publishNamedFile(build: GameOutput, path: string, folder: string): string | undefined {
  for (const file of candidateFiles(build, path, folder)) {
    const known = build.published.get(file.normalize());
    if (known) return known;
    const content = isGameFile(build.root, file) && readBytes(build, file);
    if (!content) continue;
    const target = assetFile(slashPath(build.root, file).normalize(), contentHash(content));
    build.files.set(target, content);
    build.published.set(file.normalize(), target);
    return target;
  }
}

export function readBytes({ report }: GameOutput, file: string): Uint8Array | undefined {
  try {
    return readFileSync(file);
  } catch (error) {
    report.error(startOf(file), "missing-file", `Cannot read "${file}": ${(error as Error).message}.`);
  }
}
