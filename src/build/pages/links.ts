/** Checks the images and links of pages, and points them at the published files. */
import { dirname, join } from "node:path";
import { didYouMean } from "../source/suggest.ts";
import { positionAt } from "../source/text.ts";
import type { GameBuild } from "./game_build.ts";
import type { PageSource } from "./source.ts";
import { candidateFiles, publishNamedFile } from "../link/output/hashed_files.ts";
import { encodePath, isLocalUrl, linkTo, splitUrl } from "../source/layout/urls.ts";

const CODE_AND_COMMENTS = /^ *(```|~~~)[^]*?^ *\1|`[^`\n]+`|<!--[^]*?-->/gm;
const WRITTEN_URL =
  /\]\(\s*(?:<([^>\n]*)>|((?:[^\s()]|\([^\s()]*\))+))|^ *\[[^\]\n]+\]: *<?([^\s>]+)|\s(?:src|href|poster)=(?:"([^"]*)"|'([^']*)')/dgm;
const TAG = /<(?:a|img|audio|video|source|track|link|script|iframe)\s[^<>]*>/gi;
const URL_ATTRIBUTE = /(\s(?:src|href|poster)=)(["'])(.*?)\2/gi;
const SRCSET = /(\ssrcset=)(["'])([^]*?)\2/gi;
/** An address of a `srcset`, and the size after it. */
const CANDIDATE = /([^\s,]\S*?)(,*$|,+\s|\s[^,]*)/g;

/** Publishes the files that a page names, and warns of those that are missing. */
export function checkLinks(build: GameBuild, page: Pick<PageSource, "file" | "text" | "bodyStart">): void {
  const prose = page.text.replace(CODE_AND_COMMENTS, (code) => " ".repeat(code.length));
  const folder = dirname(page.file);
  for (const [url, index] of urlsIn(prose)) {
    const { path } = splitUrl(url);
    // A URL such as `/blog/` may be a page that another plugin makes.
    if (index < page.bodyStart || !isLocalUrl(url) || !/\.(?!html$)\w+$/.test(path)) continue;
    if (path.includes("{{")) continue;
    const isPage = /\.(md|markdown)$/.test(path);
    if (isPage ? linkedPage(build, path, folder) : publishNamedFile(build, path, folder)) continue;
    const names = isPage ? build.pages.map(({ path }) => path.slice(1)) : build.assets.keys();
    const message = `There is no ${isPage ? "page" : "file"} "${path}".${didYouMean(path, [...names])}`;
    build.report.warn(positionAt(page, index), "missing-file", message);
  }
}

function* urlsIn(prose: string): Generator<[url: string, index: number]> {
  for (const match of prose.matchAll(WRITTEN_URL)) {
    const group = match.findLastIndex((text) => text !== undefined);
    yield [match[group], match.indices![group]![0]];
  }
  for (const { 1: name, 3: list, index } of prose.matchAll(SRCSET)) {
    for (const candidate of list.matchAll(CANDIDATE)) yield [candidate[1], index + name.length + 1 + candidate.index];
  }
}

/** Makes the local URLs of a page relative. `folder` holds its source, and `root` leads from it to the site's root. */
export function rewriteLinks(build: GameBuild, html: string, folder: string, root: string): string {
  const rewrite = (url: string): string => {
    if (!isLocalUrl(url)) return url;
    const { path, suffix } = splitUrl(url);
    const name = path.replaceAll("&amp;", "&");
    const page = linkedPage(build, name, folder);
    if (page) return root + linkTo(page.url) + suffix;
    const file = candidateFiles(build, name, folder).map((file) => build.published.get(file.normalize())).find(Boolean);
    if (file) return root + encodePath(file) + suffix;
    return url.startsWith("/") ? root + url.slice(1) : url;
  };
  return mapUrls(html, rewrite);
}

/** Changes each URL that an element of a page loads or links to. */
export function mapUrls(html: string, rewrite: (url: string) => string): string {
  const rewriteAll = (list: string): string => list.replace(CANDIDATE, (_, url, size) => rewrite(url) + size);
  return html.replace(
    TAG,
    (tag) =>
      tag.replace(URL_ATTRIBUTE, (_, name, quote, url) => name + quote + rewrite(url) + quote)
        .replace(SRCSET, (_, name, quote, list) => name + quote + rewriteAll(list) + quote),
  );
}

function linkedPage({ root, pages }: GameBuild, path: string, folder: string): PageSource | undefined {
  const file = join(path.startsWith("/") ? root : folder, path).normalize();
  return pages.find((page) => page.file.normalize() === file);
}
