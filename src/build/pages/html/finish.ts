/** Turns the text of each page into a whole document. */
import { dirname } from "node:path";
import { Report } from "../../source/diagnostics.ts";
import { imagePath, isExternal } from "../../../format/asset_paths.ts";
import type { Config } from "../../../format/config/mod.ts";
import { assetFile } from "../../../format/manifest.ts";
import type { GameBuild } from "../game_build.ts";
import { contentHash } from "../../link/output/hashed_files.ts";
import { DEFAULT_ICON } from "./default_icon.ts";
import type { Page, Site } from "../site.ts";
import { encodePath, linkTo, rootFrom } from "../../source/layout/urls.ts";
import { linkTags } from "./index_links.ts";
import { rewriteLinks } from "../links.ts";
import { SOUND_ID, soundOf } from "../sound.ts";
import type { PageSource } from "../source.ts";
import { startLabel } from "../starts.ts";
import { sourceOf } from "../survey.ts";
import { absoluteUrl, missingTags, socialTags } from "./head.ts";
import { defaultLayout, fillLayout, type Parts, readLayout } from "./layout.ts";
import { addAttributes, addToHead, escapeHtml, isWholeDocument, jsonElement } from "./markup.ts";
import { type Link, navigationHtml, navigationOf, titleOf } from "./navigation.ts";
import { pageStyle } from "./style.ts";
import { addPlaceForGame, hasPlaceForGame, withGame } from "./with_game.ts";

const ICON_FILES = ["favicon.svg", "favicon.ico", "favicon.png"];

/** Gives the files that the finished pages link to, by path. */
export function finishPages(site: Site, build: GameBuild, pages: Page[]): Map<string, string> {
  const links = navigationOf(pages.map((page) => ({ data: page.data, html: textOf(page.content) })));
  const files = new Map<string, string>();
  for (const page of pages) {
    const offered = new Map<string, string>();
    const html = page.content = finish(site, build, page, links, offered);
    for (const [path, content] of offered) if (html.includes(path)) files.set(path, content);
  }
  return files;
}

function finish(site: Site, build: GameBuild, page: Page, links: Link[], offered: Map<string, string>): string {
  const { data } = page;
  const root = rootFrom(data.url);
  const source = sourceOf(build, page);
  // The game's own page, which the build adds, has no source.
  const request = source ? source.game : data.game ? { root: build.root } : undefined;
  const game = build.others.find((other) => other.root === request?.root) ?? build;
  const config = source?.config ?? game.source?.config;
  const text = rewriteLinks(build, textOf(page.content), dirname(site.src(`./${page.sourcePath}`)), root);
  const isWhole = isWholeDocument(text);
  const layout = isWhole ? undefined : source?.layout ?? readLayout(site.src(), undefined, new Report());
  // Lume keeps the text from before its layout in `children`.
  const hasText = (isWhole ? String(data.children ?? "") : text).trim() !== "";
  const hasPlace = hasPlaceForGame(text + (layout?.text ?? ""));
  const inline = Boolean(
    game.player?.inlineStylesheet && request && source && (source.game?.inline ?? (hasText || hasPlace)),
  );
  const isFullScreen = Boolean(request) && !inline;

  const siteTitle = escapeHtml(siteTitleOf(build));
  // A narrat game's `index.html` describes a page that holds only the game.
  const index = isFullScreen ? game.source?.indexPage : undefined;
  const gameTitle = escapeHtml(index?.title ?? config?.common.gameTitle ?? "");
  const title = titleOf(data, text) || (request ? gameTitle : siteTitle);
  const address = (path: string) => isExternal(path) ? path : absoluteUrl(site.options.location, path);
  const picture = source?.image ?? (config && titlePicture(game, config));
  const image = picture && (address(picture) ?? root + picture);
  const social = socialTags({
    title,
    siteTitle,
    description: data.description ?? index?.description,
    url: address(linkTo(data.url)),
    image,
  });
  // Files, and not text in the page, which a content security policy may forbid.
  const offer = (name: string, extension: string, content: string): string => {
    const path = `player/${name}.${contentHash(content)}.${extension}`;
    offered.set(path, content);
    return path;
  };
  // Without an icon, browsers ask the root of the host for one.
  const icon = ICON_FILES.find((name) => build.files.has(name)) ?? offer("icon", "svg", DEFAULT_ICON);
  const style = pageStyle(game.siteTheme ?? "", { hasText: hasText || !isFullScreen, isFullScreen });
  const indexTags = (rel: RegExp) => index ? linkTags(game, rel, root) : [];
  const ownIcons = indexTags(/icon/);
  const icons = indexTags(/(^| )icon/).length > 0 ? ownIcons : [`<link rel="icon" href="${root + icon}">`, ...ownIcons];
  const { languages, defaultLanguage = "" } = config?.localization ?? {};
  const parts: Parts = {
    content: inline && !hasPlace ? addPlaceForGame(text) : text,
    head: [
      '<meta charset="utf-8">',
      '<meta name="viewport" content="width=device-width,initial-scale=1">',
      ...layout && /<title\b/i.test(layout.text) ? [] : [`<title>${title}</title>`],
      ...layout && /rel=["']?icon/i.test(layout.text) ? [] : icons,
      ...indexTags(/^preload$/),
    ].join("\n"),
    style: `<link rel="stylesheet" href="${root + offer("page", "css", style)}">`,
    nav: navigationHtml(links, data.url, root),
    title,
    siteTitle,
    lang: escapeHtml(data.lang ?? index?.lang ?? languages?.[defaultLanguage]?.languageCode ?? "en"),
    root,
  };
  const own = layout && fillLayout(rewriteLinks(build, layout.text, dirname(layout.file), root), parts, data);
  let html = isWhole
    ? text.replace(/<!--\s*nav\s*-->/g, () => parts.nav)
    : own && isWholeDocument(own)
    ? own
    : defaultLayout({ ...parts, ...own && { content: own, nav: "" } }, isFullScreen);
  if (index) html = addAttributes(addAttributes(html, "html", index.html), "body", index.body);
  const sound = source && soundOf(build, source, root);
  // A page that is Lume's alone is left as its author wrote it.
  if (!isWhole || request || sound) html = addToHead(html, missingTags(html, social));
  if (sound) {
    const script = `<script type="module" src="${root}${build.soundScript}"></script>`;
    return addToHead(html, [jsonElement(SOUND_ID, sound), script]);
  }
  if (!request || !config) return html;
  return withGame(game, html, root, { config, ...startOfGame(source), ...inline && { inline } });
}

function startOfGame(page?: PageSource): { start?: { label: string } } {
  const label = page?.game && startLabel(page.game);
  return label ? { start: { label } } : {};
}

/** A site without a game of its own is named after its home page. */
function siteTitleOf({ compiled, source, pages }: GameBuild): unknown {
  return (compiled ? undefined : pages.find(({ url }) => url === "/")?.data.title) ?? source?.config.common.gameTitle ??
    "";
}

/** The picture of the opening screen, from the root of the site. */
function titlePicture({ assets, folder }: GameBuild, config: Config): string | undefined {
  const path = imagePath(config, config.screens.screens.default.background);
  const hash = /\.(png|jpe?g|webp|gif)$/i.test(path) ? assets.get(path) : undefined;
  return hash && encodePath(folder + assetFile(path, hash));
}

function textOf(content: Page["content"] = ""): string {
  return typeof content === "string" ? content : new TextDecoder().decode(content);
}
