/** The pages and style sheets of `public/`, which name other files by the names that publishing takes from them. */
import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import { Report } from "../source/diagnostics.ts";
import { findWords } from "../source/places.ts";
import { didYouMean } from "../source/suggest.ts";
import { decodeText } from "../source/text.ts";
import { assetFile } from "../../format/manifest.ts";
import type { GameBuild } from "../pages/game_build.ts";
import { mapUrls } from "../pages/links.ts";
import { encodePath, isLocalUrl, splitUrl } from "../source/layout/urls.ts";
import { contentHash } from "../link/output/hashed_files.ts";

const LINKING_FILE = /\.(html?|css)$/i;

const CSS_URL = /(\burl\(\s*|@import\s+(?=["']))(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'()]+))/gi;
/** What looks like an address there need not be one, as in `new URL(location.href)`. */
const CODE_AND_COMMENTS = /(<script\b[^>]*>)[^]*?<\/script>|<!--[^]*?-->/gi;
/** The name of a file, and no placeholder of a template. */
const PLAIN_PATH = /^[^%${}<>+'"`]*\.\w+$/;

interface PublicFile {
  /** From `public/`. */
  path: string;
  file: string;
  content: Uint8Array;
}

interface LinkingFile extends PublicFile {
  text: string;
  /** The published files that it names, from `public/`. */
  targets: string[];
}

/** Points the links of such files at the published ones. Call it once all of `public/` is published. */
export function relink(build: GameBuild, files: PublicFile[], keptNames: string[]): void {
  const { assets } = build;
  const linking = files.flatMap((file) => LINKING_FILE.test(file.path) ? read(build, file) : []);
  const targets = new Map(linking.map(({ path, targets }) => [path, targets]));
  const before = new Map(assets);
  const linked = linking.filter(({ targets }) => targets.length > 0);
  // Two pages may link to each other, so a name cannot be the hash of the new text. It stands for all that is reached.
  for (const { path } of linked) {
    const reached = new Set([path]);
    for (const from of reached) for (const to of targets.get(from) ?? []) reached.add(to);
    build.files.delete(assetFile(path, assets.get(path)!));
    assets.set(path, contentHash([...reached].map((path) => before.get(path)).join()));
  }
  for (const source of linked) {
    const { path, file } = source;
    const published = assetFile(path, assets.get(path)!);
    build.files.set(published, rewritten(source, published, assets));
    build.published.set(file.normalize(), published);
    // Under their own names, two such files find each other as they are.
    const hashed = new Map([...assets].filter(([path]) => !keptNames.includes(path)));
    if (keptNames.includes(path)) build.files.set(path, rewritten(source, path, hashed));
  }
}

/** The text of a file that is published as `published`, with its links to `assets` changed. */
function rewritten({ path, text, content }: LinkingFile, published: string, assets: GameBuild["assets"]): string {
  const result = mapLinks(text, (url) => {
    const target = targetOf(path, url);
    if (!target || !assets.has(target)) return url;
    const way = posix.relative(`/${posix.dirname(published)}`, `/${assetFile(target, assets.get(target)!)}`);
    return encodePath(way) + splitUrl(url).suffix;
  });
  // The text is UTF-8 now, and a byte-order mark outranks whatever encoding it declares.
  return isUtf8(content) && content[0] !== 0xef ? result : `\ufeff${result}`;
}

function read({ assets, report }: GameBuild, { path, file, content }: PublicFile): LinkingFile | [] {
  let text: string;
  try {
    text = decodeText(content, file, new Report());
  } catch {
    // What is no text names nothing.
    return [];
  }
  const targets: string[] = [];
  // The style sheets of libraries name fonts in more formats than they ship, and `index.html` is narrat's own page.
  const checked = /\.css$|^index\.html$/i.test(path) ? "" : text.replace(CODE_AND_COMMENTS, "$1");
  mapLinks(text, (url) => {
    const target = targetOf(path, url);
    if (target && assets.has(target)) targets.push(target);
    else if (
      target && checked.includes(url) && !url.startsWith("/") && !target.startsWith("../") && PLAIN_PATH.test(target)
    ) {
      const message = `No file "${target}" of public/ is published.${didYouMean(target, assets.keys())}`;
      report.warn(findWords({ file, text }, url), "missing-file", message);
    }
    return url;
  });
  return { path: path.normalize(), file, content, text, targets };
}

/** The path in `public/` that a URL in the file `from` names. */
function targetOf(from: string, url: string): string | undefined {
  if (!isLocalUrl(url)) return undefined;
  const path = splitUrl(url).path.replaceAll("&amp;", "&");
  return posix.join(path.startsWith("/") ? "." : posix.dirname(from), path).normalize();
}

function mapLinks(text: string, rewrite: (url: string) => string): string {
  return mapUrls(text, rewrite).replace(CSS_URL, (_, start, double, single, bare) => {
    const quote = bare ? "" : double === undefined ? "'" : '"';
    return start + quote + rewrite(double ?? single ?? bare) + quote;
  });
}

/** The published texts of these files. */
export function linkingTexts({ files }: GameBuild): string[] {
  return [...files].flatMap(([path, text]) => typeof text === "string" && LINKING_FILE.test(path) ? text : []);
}
