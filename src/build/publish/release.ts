/** Makes the service worker of a finished site. */
import { Buffer } from "node:buffer";
import { resourceFile } from "../../format/manifest.ts";
import { type Release, RELEASE_ATTRIBUTE } from "../../format/offline.ts";
import type { GameBuild } from "../pages/game_build.ts";
import { contentHash } from "../link/output/hashed_files.ts";
import type { Page } from "../pages/site.ts";

/** Hosts read these and need not serve them, or only machines ask for them. One missing file would fail a release. */
const NOT_FOR_PLAYERS = /^(CNAME|_headers|_redirects|404\.html|\w+\.txt|sitemap\.xml|storykiln-files\.json|sw\.js)$/;
const UNSTAMPED = `${RELEASE_ATTRIBUTE}=""`;

export const releaseScript = (src: string): string => `<script defer src="${src}" ${UNSTAMPED}></script>`;

/** Writes the release's id into its pages, and lists its files. */
export function stampRelease(build: GameBuild, all: Page[]): Release {
  const pages = all.filter(({ outputPath, content }) => content && !NOT_FOR_PLAYERS.test(outputPath.slice(1)))
    .sort((a, b) => a.outputPath < b.outputPath ? -1 : 1);
  const files = Object.fromEntries(pages.map((page) => [page.outputPath.slice(1), contentHash(page.content!, 16)]));
  const id = contentHash(JSON.stringify(files), 12);
  for (const page of pages.filter(({ outputPath }) => outputPath.endsWith(".html"))) {
    const html = Buffer.from(page.content!).toString();
    if (!html.includes(UNSTAMPED)) continue;
    page.content = html.replace(UNSTAMPED, `${RELEASE_ATTRIBUTE}="${id}"`);
    files[page.outputPath.slice(1)] = "";
  }
  return { id, files, languages: languagesOf(build) };
}

/** The files of each language but the default one. A name is a hash, so two languages can share a file. */
function languagesOf(build: GameBuild): Release["languages"] {
  const languages: Release["languages"] = {};
  for (const { source, resources, folder } of [build, ...build.others]) {
    const files = [...resources].map(([key, hash]) => {
      const language = /^strings:([^:]+)/.exec(key)?.[1];
      const isOptional = language !== source?.config.localization.defaultLanguage;
      return { path: folder + resourceFile(hash), language: isOptional ? language : undefined };
    });
    const always = new Set(files.filter(({ language }) => !language).map(({ path }) => path));
    for (const { path, language } of files) if (!always.has(path)) (languages[folder + language] ??= []).push(path);
  }
  return languages;
}
