/** Finds the Markdown pages of a folder, and reads their front matter. */
import { existsSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { type Report, startOf } from "../source/diagnostics.ts";
import { readText, type TextFile } from "../source/text.ts";
import type { Config } from "../../format/config/mod.ts";
import { RECORD_FILE } from "../source/layout/paths.ts";
import { SOURCE_FOLDERS } from "../source/layout/paths.ts";
import { checkFences, type FrontMatter, readFrontMatter } from "./front_matter.ts";
import type { PageGame } from "./page_game.ts";

export interface PageSource extends TextFile, FrontMatter {
  /** From the source folder, such as `/credits.md`. */
  path: string;
  /** Percent-encoded, such as `/credits/`. */
  url: string;
  /** False for any other kind of page, which only Lume can render. */
  isMarkdown: boolean;
  /** The keys of its own front matter, without those that it has from Lume's `_data`. */
  writtenKeys: string[];
  game?: PageGame;
  /** The config with the page's audio, if it has a game or audio. */
  config?: Config;
  layout?: TextFile;
  /** The picture for social sites: a full address, or one from the root of the site. */
  image?: string;
}

const TOOL_FOLDERS = ["node_modules", "dist", "build", "out", "vendor", "target"];
const REPOSITORY_NOTES =
  /^(readme|source|licen[cs]e|copying|notice|changelog|contributing|code_of_conduct|security|agents|claude|todo)([._-][a-z]{2,3})*\.(md|markdown)$/i;

/** Whether a path from the game folder, such as `/config/items.yaml`, is a source or a note, and so no page. */
export function isNotAPage(path: string): boolean {
  const steps = path.split("/").slice(1);
  if (SOURCE_FOLDERS.includes(steps[0]) || TOOL_FOLDERS.includes(steps[0])) return true;
  if (steps.includes("node_modules") || REPOSITORY_NOTES.test(steps.at(-1)!)) return true;
  // Lume would make a page of each YAML file. Its own `_data` files stay in use.
  return /\.ya?ml$/i.test(path) && !steps.some((step) => step.startsWith("_"));
}

/** The pages under `root`, without drafts. As in Lume, a name that starts with `.` or `_` is left out. */
export function readPages(root: string, isIgnored: (path: string) => boolean, report: Report): PageSource[] {
  const pages: PageSource[] = [];
  for (const path of findMarkdown(root, "/", isIgnored)) {
    try {
      const source = readText(join(root, path), report);
      checkFences(source, report);
      const frontMatter = readFrontMatter(source);
      const { data } = frontMatter;
      if (data.draft || data.url === false) continue;
      const url = pageUrl(path, data.url);
      const rival = pages.find((page) => page.url === url);
      if (rival) {
        report.error(startOf(source.file), "duplicate-page", `"${rival.path.slice(1)}" also has the URL "${url}".`);
      } else pages.push({ ...source, ...frontMatter, path, url, isMarkdown: true, writtenKeys: Object.keys(data) });
    } catch (error) {
      report.caught(error);
    }
  }
  return pages;
}

function findMarkdown(root: string, folder: string, isIgnored: (path: string) => boolean): string[] {
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  return entries.sort((a, b) => a.name < b.name ? -1 : 1).flatMap((entry) => {
    const path = folder + entry.name;
    if (/^[._]/.test(entry.name) || isIgnored(path)) return [];
    if (!entry.isDirectory()) return /\.(md|markdown)$/.test(path) ? [path] : [];
    return existsSync(join(root, path, RECORD_FILE)) ? [] : findMarkdown(root, `${path}/`, isIgnored);
  });
}

/** Lume's rule: `/credits.md` is `/credits/`, unless the front matter gives a URL. */
function pageUrl(path: string, given: unknown): string {
  const stem = path.replace(/\.\w+$/, "");
  const usual = stem === "/404" ? "/404.html" : `${stem.replace(/\/index$/, "")}/`;
  const url = typeof given === "string" ? posix.join(given.startsWith("/") ? "/" : posix.dirname(path), given) : usual;
  return encodeURI(url).replace(/\/index\.html$/, "/");
}

/** Whether it is a Markdown page with nothing but front matter. */
export function isTextless({ isMarkdown, text, bodyStart }: PageSource): boolean {
  return isMarkdown && text.slice(bodyStart).trim() === "";
}
