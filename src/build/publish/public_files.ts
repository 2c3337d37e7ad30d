/** Publishes `public/`, and the pictures that the build made. */
import { basename, join } from "node:path";
import { stringsIn } from "../source/data/walk.ts";
import { textsIn } from "../source/code/plan.ts";
import { startOf } from "../source/diagnostics.ts";
import { imagePath } from "../../format/asset_paths.ts";
import { isWithin, realPath } from "../source/layout/paths.ts";
import type { GameBuild } from "../pages/game_build.ts";
import { publishAsset, readBytes } from "../link/output/hashed_files.ts";
import { OPTIMIZABLE, optimizeImage } from "./images.ts";
import { relink } from "./linking_files.ts";
import { isSource, matchesAny } from "./sources.ts";

/** The files among `keptNames` are also published under their own name. */
export async function publishPublicFiles(build: GameBuild, keptNames: string[]): Promise<void> {
  const { source, report } = build;
  const keep = source?.config.publish?.keep ?? [];
  const root = realPath(build.root);
  const files = (source?.publicFiles ?? []).flatMap((path) => {
    const file = join(source!.publicDir, path);
    const isKept = matchesAny(keep, path);
    if (!isKept && isSource(path)) return [];
    if (!isKept && !isWithin(realPath(file), root)) {
      const message = `"${path}" is a link that leads out of the game, so it is not published. ` +
        'Copy the file, or list it under "keep" in config/publish.yaml.';
      report.warn(startOf(file), "linked-file", message);
      return [];
    }
    const content = readBytes(build, file);
    return content ? { path, file, content, isKept } : [];
  });
  checkPatterns(build);
  const made = [...build.maps?.images ?? []];
  const isExact = exactness(build);
  // All at once, and published afterwards: the manifest's order must not depend on which is done first.
  const [smaller, smallerMade] = await Promise.all([
    Promise.all(
      files.map(({ path, file, content, isKept }) =>
        isKept ? undefined : optimized(build, file, content, isExact(path))
      ),
    ),
    Promise.all(made.map(([path, content]) => optimized(build, join(build.root, path), content, true))),
  ]);
  const publish = (path: string, content: Uint8Array, webp?: Uint8Array): string =>
    webp ? publishAsset(build, path, webp, ".webp") : publishAsset(build, path, content);
  files.forEach(({ path, file, content }, index) => {
    build.published.set(file.normalize(), publish(path, content, smaller[index]));
    if (keptNames.includes(path)) build.files.set(path, content);
  });
  made.forEach(([path, content], index) => publish(path, content, smallerMade[index]));
  relink(build, files, keptNames);
}

function checkPatterns({ source, report }: GameBuild): void {
  source?.config.publish?.keep?.forEach((pattern, index) => {
    if (source.publicFiles.some((path) => matchesAny([pattern], path))) return;
    report.warn(source.locate(["publish", "keep", index]), "missing-file", `No file of public/ matches "${pattern}".`);
  });
}

async function optimized(build: GameBuild, file: string, content: Uint8Array, isExact: boolean) {
  const { optimizeImages, imageQuality: quality } = build.source?.config.publish ?? {};
  if (!optimizeImages || build.dry || build.serving || !OPTIMIZABLE.test(file)) return;
  try {
    return await optimizeImage(content, { isExact, quality });
  } catch (error) {
    const reason = (error as Error).message.split("\n")[0].replace(/[.:\s]+$/, "");
    const message = `"${basename(file)}" cannot be read as a picture, and is published as it is: ${reason}.`;
    build.report.warn(startOf(file), "bad-image", message);
  }
}

/** Masks, normal maps and sprite sheets: all that the stage's effects, a map or its code names. */
function exactness({ source, maps, dry, serving }: GameBuild): (path: string) => boolean {
  if (!source?.config.publish?.optimizeImages || dry || serving) return () => true;
  const { config } = source;
  const effects = new Set(stringsIn(config.stage).map((name) => imagePath(config, name)));
  const world = JSON.stringify([...maps?.resources.values() ?? []]) + [...maps?.world?.code.strings ?? []].join() +
    [...textsIn(maps?.world?.plan)];
  return (path) => effects.has(path.normalize()) || world.includes(basename(path).normalize());
}
