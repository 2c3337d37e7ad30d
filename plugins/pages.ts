import { dirname } from "node:path";
import { startOf } from "../src/content/diagnostics.ts";
import { slashPath } from "../src/site/folders.ts";
import { addStage, pipelineOf } from "../src/site/game_build.ts";
import { defaultLayout, isWholeDocument, withGame } from "../src/site/pages/layout.ts";
import { checkLinks, rewriteLinks } from "../src/site/pages/links.ts";
import { isNotAPage, readPages } from "../src/site/pages/source.ts";
import type { Page, Site } from "../src/site/site.ts";
import { rootFrom } from "../src/site/urls.ts";

export interface Options {
  /** Where the game goes if no page has `game: true`: the first of these URLs that is free. */
  gameUrls?: string[];
}

export const defaults = { gameUrls: ["/", "/play/"] } satisfies Options;

/** Gives pages a layout and working links, and puts the game on those with `game: true` in their front matter. */
export default function pages(userOptions?: Options) {
  const options = { ...defaults, ...userOptions };

  return (site: Site) => {
    addStage(site, "pages", async (build) => {
      const base = slashPath(site.src(), build.root);
      build.pages = await readPages(build.root, isNotAPage, build.report, base);
      for (const page of build.pages) checkLinks(build, page);
      const rivals = options.gameUrls.map((url) => build.pages.find((page) => page.url === url));
      if (rivals.length > 0 && rivals.every(Boolean) && !build.pages.some(({ data }) => data.game)) {
        const message = 'No page shows the game. Put "game: true" in the front matter of one.';
        build.report.warn(startOf(rivals.at(-1)!.file), "no-game-page", message);
      }
    });

    site.process(async function addMissingPages() {
      // Lume drops a page without text, such as one that holds only the game.
      for (const { url, data, text, bodyStart } of pipelineOf(site).build?.pages ?? []) {
        if (text.slice(bodyStart).trim() === "") Object.assign((await pageAt(site, url)).data, data, { url });
      }
      const { pages } = site;
      const url = options.gameUrls.find((url) => !pages.some(({ data }) => data.url === url));
      if (url && !pages.some(({ data }) => data.game)) (await pageAt(site, url)).data.game = true;
    });

    site.process([".html"], function finishPages(pages) {
      const { build } = pipelineOf(site);
      if (!build) return;
      for (const page of pages.filter(({ outputPath }) => !build.files.has(outputPath.slice(1)))) {
        const root = rootFrom(page.data.url);
        const body = rewriteLinks(build, textOf(page), dirname(site.src(`./${page.sourcePath}`)), root);
        const html = isWholeDocument(body) ? body : defaultLayout(build, body, page.data, root);
        page.content = page.data.game ? withGame(build, html, root) : html;
      }
    });
  };
}

/** Lume would take a URL such as `/` for the source folder of that name, so a new page is asked for by its file. */
async function pageAt(site: Site, url: string): Promise<Page> {
  return site.pages.find(({ data }) => data.url === url) ??
    await site.getOrCreatePage(url.replace(/\/$/, "/index.html"));
}

function textOf({ content = "" }: Page): string {
  return typeof content === "string" ? content : new TextDecoder().decode(content);
}
