/** A site as itch.io takes it. */
import { Buffer } from "node:buffer";
import type { SiteFiles } from "../../host/site.ts";
import type { Page } from "../../build/pages/site.ts";
import { isLocalUrl, outputPathOf } from "../../build/source/layout/urls.ts";

const LIMITS = { files: 1000, pathLength: 240, fileBytes: 200e6, totalBytes: 500e6 };
const COMPRESSED = /\.(png|jpe?g|webp|avif|gif|mp[34]|m4a|aac|og[gav]|opus|flac|webm|woff2?|zip)$/i;

/** itch.io answers `about/` with an error, so links to the site's own pages name their files. */
export function linkToFiles(pages: Page[]): void {
  const known = new Set(pages.map(({ outputPath }) => outputPath));
  for (const page of pages) {
    if (typeof page.content !== "string") continue;
    const base = new URL(page.data.url, "http://site");
    page.content = page.content.replace(
      /(<(?:a|iframe)\s(?:[^<>]*\s)?(?:href|src)=["'])([^"'?#]+)/gi,
      (whole, start, url) => {
        const folder = url.replace(/\/?$/, "/");
        const isPage = isLocalUrl(url) && known.has(outputPathOf(URL.parse(folder, base)?.pathname ?? ""));
        return isPage ? `${start}${folder}index.html` : whole;
      },
    );
  }
}

export async function zipSite(files: SiteFiles): Promise<Uint8Array> {
  const { zipSync } = await import("fflate");
  // A ZIP holds local time, so this date is the same in every time zone.
  const mtime = new Date(2000, 0, 1, 12);
  return zipSync(Object.fromEntries(
    [...files.keys()].sort().map((path) => {
      const options = { mtime, level: COMPRESSED.test(path) ? 0 : 9, os: 3, attrs: 0o100644 << 16 } as const;
      return [path, [Buffer.from(files.get(path)!), options]];
    }),
  ));
}

/** Why itch.io would refuse the site. */
export function itchFaults(sizes: Map<string, number>): string[] {
  const paths = [...sizes.keys()];
  const long = paths.find((path) => path.length > LIMITS.pathLength);
  const large = paths.find((path) => sizes.get(path)! > LIMITS.fileBytes);
  const total = sizes.values().reduce((sum, size) => sum + size, 0);
  return [
    !sizes.has("index.html") && "itch.io opens index.html, and the site has no page at its root.",
    sizes.size > LIMITS.files && `itch.io takes ${LIMITS.files} files, and the site has ${sizes.size}.`,
    long && `itch.io takes paths of ${LIMITS.pathLength} characters, and "${long}" has ${long.length}.`,
    large && `itch.io takes files of ${LIMITS.fileBytes / 1e6} MB, and "${large}" is larger.`,
    total > LIMITS.totalBytes && `itch.io takes ${LIMITS.totalBytes / 1e6} MB in all, and the site is larger.`,
  ].filter((fault) => typeof fault === "string");
}
