import { resolve } from "node:path";
import { startOf } from "../src/build/source/diagnostics.ts";
import { decodePath } from "../src/build/source/layout/urls.ts";
import type { GameBuild } from "../src/build/pages/game_build.ts";
import { finishPages } from "../src/build/pages/html/finish.ts";
import { isPlainLayout } from "../src/build/pages/html/layout.ts";
import { buildOtherGames, publishOtherGames } from "../src/build/pages/other_games.ts";
import { preparePages } from "../src/build/pages/prepare.ts";
import { isTextless } from "../src/build/pages/source.ts";
import { startLabel } from "../src/build/pages/starts.ts";
import { isUnforeseen, surveyPages } from "../src/build/pages/survey.ts";
import { dropUnused } from "../src/build/publish/unused.ts";
import { buildOtherGame, pipelineOf, setStage } from "../src/build/pipeline.ts";
import type { Page, Site } from "../src/build/pages/site.ts";

export interface Options {
  /** Where the game goes if no page shows it: the first of these URLs that is free. */
  gameUrls?: string[];
}

export const defaults = { gameUrls: ["/", "/play/"] } satisfies Options;

/** Keeps Lume from warning that it skips a page without text, such as one that holds only the game. */
const NO_TEXT = "<!-- no text -->";

/** Gives pages a layout and working links, and the game and audio that their front matter asks for. */
export default function pages(userOptions?: Options) {
  const { gameUrls } = { ...defaults, ...userOptions };

  return (site: Site) => {
    setStage(site, "survey", (build) => surveyPages(site, build));
    setStage(site, "pages", async (build) => {
      build.report.adopt(build.pageReport.diagnostics);
      await buildOtherGames(site.src(), build, (root) => buildOtherGame(site, build, root));
      await preparePages(site.src(), build);
      for (const game of [build, ...build.others]) dropUnused(game, build);
      publishOtherGames(build);
      const rivals = gameUrls.map((url) => build.pages.find((page) => page.url === url));
      if (build.compiled && rivals.length > 0 && rivals.every(Boolean) && mainGamePages(build).length === 0) {
        const message = 'No page shows the game. Put "game: true" in the front matter of one.';
        build.report.warn(startOf(rivals.at(-1)!.file), "no-game-page", message);
      }
    });
    pipelineOf(site).isOutdated = (build) => site.pages.some((page) => isUnforeseen(build, page));

    site.addEventListener("beforeRender", (event) => {
      const known = pipelineOf(site).build?.pages ?? [];
      const textless = new Set(known.filter(isTextless).map(({ url }) => url));
      for (const { data } of event?.pages ?? []) {
        // Lume would look for a template engine for these.
        if (isPlainLayout(data.layout)) data.layout = undefined;
        if (!data.layout && textless.has(data.url)) data.content = NO_TEXT;
      }
    });

    site.process(async function addMissingPages() {
      const { build } = pipelineOf(site);
      if (!build) return;
      for (const page of site.pages) if (page.data.content === NO_TEXT) page.content = page.data.content = "";
      // Lume drops a page that renders to nothing, such as a data file that only starts a game.
      for (const page of build.pages) {
        const { url, data, isMarkdown, game } = page;
        const isEmpty = isMarkdown ? isTextless(page) : game && typeof data.content !== "function";
        if (isEmpty) Object.assign((await pageAt(site, build, url)).data, data, { url });
      }
      const shown = mainGamePages(build);
      if (!build.compiled || shown.some((game) => !startLabel(game))) return;
      // Pages that start later in the game leave only the front page to be filled.
      const url = gameUrls.slice(0, shown.length > 0 ? 1 : undefined)
        .find((url) => !site.pages.some(({ data }) => data.url === url));
      if (url) (await pageAt(site, build, url)).data.game = true;
    });

    site.process([".html"], async function finish(pages) {
      const { build } = pipelineOf(site);
      if (!build) return;
      const files = finishPages(site, build, pages.filter(({ outputPath }) => !build.files.has(outputPath.slice(1))));
      for (const [path, content] of files) (await site.getOrCreatePage(`/${path}`)).content = content;
    });
  };
}

function mainGamePages({ pages, root }: GameBuild) {
  return pages.flatMap(({ game }) => game?.root === root ? game : []);
}

/** Lume would take a URL such as `/` for the source folder of that name, so a new page is asked for by its file. */
async function pageAt(site: Site, build: GameBuild, url: string): Promise<Page> {
  const known = site.pages.find(({ data }) => data.url === url);
  if (known) return known;
  const path = url.replace(/\/$/, "/index.html");
  const page = await site.getOrCreatePage(path);
  // Lume fills a new page from the source file of its name, but a narrat game's `index.html` is no page.
  const file = resolve(site.src(`.${decodePath(path)}`));
  if ([build, ...build.others].some(({ source }) => source?.indexPage?.file === file)) page.content = "";
  return page;
}
