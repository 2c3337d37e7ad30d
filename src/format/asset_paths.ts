/** How the names that authors write lead to files of `public/`. The checker and the player share these rules. */
import type { Config } from "./config/mod.ts";

/** Whether a name is a full address rather than a file of the game. */
export function isExternal(name: string): boolean {
  return /^(https?:|data:|\/\/)/i.test(name);
}

/** A path as it is listed among the public files: forward slashes, no `.` or `..` steps, composed letters. */
export function normalisePath(path: string): string {
  if (isExternal(path)) return path;
  const steps: string[] = [];
  for (const step of path.normalize().split(/[\\/]/)) {
    if (step === "..") steps.pop();
    else if (step && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** The path of a sound, font or other file under `baseAssetsPath`. */
export function assetPath({ common }: Config, name: string): string {
  return normalisePath(isExternal(name) ? name : (common.baseAssetsPath ?? "") + name);
}

/** The path of an image or video, which may be named by its key in `common.images` or `preload`. */
export function imagePath(config: Config, name: string): string {
  const { common, preload } = config;
  const table = [common.images, preload.images?.assets, preload.video?.assets]
    .find((names) => names && Object.hasOwn(names, name));
  return assetPath(config, table?.[name] ?? name);
}

export function portraitPath(config: Config, file: string): string {
  return assetPath(config, isExternal(file) ? file : config.characters.config.imagesPath + file);
}

/** The path of a file for `load_data`. */
export function dataPath({ common }: Config, name: string): string {
  return normalisePath((common.baseDataPath ?? "") + name);
}
