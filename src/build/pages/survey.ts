/** Learns what the pages of a site ask for, before any game is compiled. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { ContentError, Report } from "../source/diagnostics.ts";
import { didYouMean } from "../source/suggest.ts";
import { readText } from "../source/text.ts";
import type { GameBuild } from "./game_build.ts";
import type { Page, Site } from "./site.ts";
import { readFrontMatter, searchFor } from "./front_matter.ts";
import { hasAudio } from "./page_audio.ts";
import { readPageGame } from "./page_game.ts";
import { frontMatterSchema, GAME_KEYS, PAGE_KEYS } from "./schema.ts";
import { type PageSource, readPages } from "./source.ts";

const KNOWN_KEYS = Object.keys(frontMatterSchema.entries);
const PLAYER_KEYS = KNOWN_KEYS.filter((key) => !Object.hasOwn(PAGE_KEYS, key));
const LUME_KEYS = ["date", "tags", "type", "id", "basename", "metas", "templateEngine", "renderOrder", "mergedKeys"];

/**
 * Fills in `build.pages`. Their errors are held back in `build.pageReport`, since a game can be played without its
 * pages.
 */
export async function surveyPages(site: Site, build: GameBuild): Promise<void> {
  const report = build.pageReport;
  const pages = readPages(site.src(), (path) => isIgnored(site, path), report);
  for (const { sourcePath, data } of build.renderedPages ?? (report.isBroken ? [] : await lumePages(site))) {
    if (!/(\/|\.html)$/.test(data.url)) continue;
    const known = pages.find(({ path }) => path === sourcePath);
    if (known) Object.assign(known, { data, url: data.url });
    else if (!pages.some(({ url }) => url === data.url)) pages.push(foreignPage(site, sourcePath, data));
  }
  for (const page of pages) page.game = readPageGame(page, resolve(site.src()), build.root, report);
  build.pages = pages;
}

/** Finds the entry of `build.pages` that describes a page of the host. */
export function sourceOf({ pages }: GameBuild, { sourcePath, data }: Page): PageSource | undefined {
  return pages.find(({ url }) => url === data.url) ?? pages.find(({ path }) => path === sourcePath);
}

/** Whether a page that a generator or a plugin has made or changed asks for something that the build lacks. */
export function isUnforeseen(build: GameBuild, page: Page): boolean {
  const request = (data: PageSource["data"] = {}) =>
    data.game || hasAudio({ data }) ? JSON.stringify(PLAYER_KEYS.map((key) => data[key])) : "";
  return page.outputPath.endsWith(".html") && request(page.data) !== request(sourceOf(build, page)?.data);
}

/** `layoutKeys` are the keys that the page's layout uses. They are absent for a Lume layout, which may use any key. */
export function checkKeys(page: PageSource, report: Report, layoutKeys?: string[]): void {
  for (const key of page.writtenKeys.filter((key) => !LUME_KEYS.includes(key) && !layoutKeys?.includes(key))) {
    const hint = didYouMean(key, KNOWN_KEYS);
    if (!KNOWN_KEYS.includes(key) && (layoutKeys || hint)) {
      report.warn(page.locate(key).key, "unknown-key", `Unknown key "${key}" in the front matter.${hint}`);
    } else if (layoutKeys && Object.hasOwn(GAME_KEYS, key) && !page.data.game) {
      report.warn(page.locate(key).key, "front-matter", `"${key}" has no effect without "game: true".`);
    }
  }
}

function isIgnored({ source }: Site, path: string): boolean {
  return source.ignored.has(path) || source.filters.some((filter) => filter(path));
}

/** Lume's pages with their `_data`. Lume itself loads them only after it has emptied the destination. */
async function lumePages({ fs, source }: Site): Promise<Page[]> {
  if (!fs || !source.build) return [];
  fs.init();
  const [pages] = await source.build((_, page) => !page?.data.draft);
  return pages;
}

function foreignPage(site: Site, path: string, data: Page["data"]): PageSource {
  // Lume appends a number such as `[1]` to the source path of each generated page.
  const file = join(site.src(), path.replace(/\[\d+\]/, ""));
  const source = existsSync(file) ? readText(file, new Report()) : { file, text: "" };
  const page = { ...source, path, url: data.url, data, bodyStart: 0, writtenKeys: [], isMarkdown: false };
  try {
    return { ...page, locate: readFrontMatter(source).locate };
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    return { ...page, locate: (...path) => searchFor(source, path) };
  }
}
