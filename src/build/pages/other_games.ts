/** Builds the games that pages name, beside the site's main game. */
import type { GameBuild } from "./game_build.ts";
import { slashPath } from "../source/layout/paths.ts";
import { publishedFolder } from "./game_folders.ts";

/** `src` is the site's source folder, and `buildGame` runs the stages for the game in a folder. */
export async function buildOtherGames(
  src: string,
  build: GameBuild,
  buildGame: (root: string) => Promise<GameBuild>,
): Promise<void> {
  const roots = new Set(build.pages.flatMap(({ game }) => game && game.root !== build.root ? game.root : []));
  for (const root of [...roots].sort()) {
    const game = await buildGame(root);
    game.folder = publishedFolder(src, root);
    separateSaves(game, [build, ...build.others].filter(({ compiled }) => compiled), slashPath(src, root));
    build.others.push(game);
  }
}

/** Moves their files into the site, each game's in its own folder. */
export function publishOtherGames(build: GameBuild): void {
  for (const { folder, files } of build.others) {
    for (const [path, content] of files) build.files.set(folder + path, content);
  }
}

/** Lets pages name their files. */
export function shareOtherGames(build: GameBuild): void {
  for (const { folder, published } of build.others) {
    for (const [file, path] of published) if (!build.published.has(file)) build.published.set(file, folder + path);
  }
}

/** All games of a site share one storage, in which only `saveFileName` tells them apart. */
function separateSaves({ source, report }: GameBuild, earlier: GameBuild[], name: string): void {
  if (!source) return;
  const { common } = source.config;
  const id = common.saveFileName;
  // A game without a name of its own must not depend on which other games there are.
  const isUnnamed = id === "Untitled story";
  if (!isUnnamed && !earlier.some(({ source }) => source?.config.common.saveFileName === id)) return;
  common.saveFileName = `${id} (${name})`;
  if (isUnnamed) return;
  const message = `Another game of this site also saves as "${id}", so this one saves as "${common.saveFileName}". ` +
    'Give it a "saveFileName" of its own.';
  report.hint(source.locate(["common", "saveFileName"]), "duplicate-save-name", message);
}
