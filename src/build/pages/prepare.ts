/** Checks each page against the games, and publishes what it names. */
import { dirname } from "node:path";
import { didYouMean } from "../source/suggest.ts";
import { isExternal } from "../../format/asset_paths.ts";
import { isWithin } from "../source/layout/paths.ts";
import type { GameBuild } from "./game_build.ts";
import { publishNamedFile } from "../link/output/hashed_files.ts";
import { encodePath } from "../source/layout/urls.ts";
import { checkLayout, isPlainLayout, placeholdersOf, readLayout } from "./html/layout.ts";
import { publishIndexLinks } from "./html/index_links.ts";
import { checkLinks } from "./links.ts";
import { shareOtherGames } from "./other_games.ts";
import { configOfPage, hasAudio } from "./page_audio.ts";
import { bundleSound, soundOf } from "./sound.ts";
import type { PageSource } from "./source.ts";
import { checkKeys } from "./survey.ts";

export async function preparePages(src: string, build: GameBuild): Promise<void> {
  const { pages, report } = build;
  const siteId = build.source?.config.common.saveFileName ?? "";
  for (const page of pages) {
    const game = build.others.find(({ root }) => root === page.game?.root) ?? build;
    if (game.source && (page.game || hasAudio(page))) page.config = configOfPage(game, page, siteId);
  }
  for (const game of [build, ...build.others]) publishIndexLinks(game);
  shareOtherGames(build);
  const shared = readLayout(src, undefined, report);
  for (const page of pages) {
    const { layout } = page.data;
    page.layout = layout ? readLayout(src, layout, report, page) : shared;
    const shown = page.layout ? placeholdersOf(page.layout) : [];
    checkKeys(page, report, !layout || isPlainLayout(layout) ? shown : undefined);
    // The files of a larger site around the game are that site's to publish.
    if (!isWithin(page.file, build.root)) continue;
    if (page.isMarkdown) checkLinks(build, page);
    if (page.isMarkdown || page.config) page.image = publishImage(build, page);
  }
  const keys = pages.flatMap(({ data }) => Object.keys(data));
  for (const layout of new Set([shared, ...pages.map(({ layout }) => layout)])) {
    if (!layout) continue;
    checkLayout(layout, keys, report);
    checkLinks(build, { ...layout, bodyStart: 0 });
  }
  if (!build.dry && pages.some((page) => soundOf(build, page, ""))) build.soundScript = await bundleSound(build);
}

function publishImage(build: GameBuild, { data: { image }, file, locate }: PageSource): string | undefined {
  if (typeof image !== "string") return;
  if (isExternal(image)) return image;
  const path = publishNamedFile(build, image.replaceAll("\\", "/"), dirname(file));
  if (path) return encodePath(path);
  const message = `There is no file "${image}".${didYouMean(image, build.assets.keys())}`;
  build.report.warn(locate("image").value, "missing-file", message);
}
