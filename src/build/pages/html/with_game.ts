/** The markup that puts a game on a page. */
import { HOLDER_ID, INLINE_ATTRIBUTE, type Manifest, MANIFEST_ID } from "../../../format/manifest.ts";
import { stringsKey } from "../../../format/program.ts";
import type { Catalog } from "../../../format/translation.ts";
import { translateInterface } from "../../../player/features/language/interface.ts";
import { firstPaint } from "../../link/first_paint.ts";
import { openingOf } from "../../link/opening.ts";
import type { GameBuild } from "../game_build.ts";
import { encodePath } from "../../source/layout/urls.ts";
import { addToHead, escapeHtml, jsonElement } from "./markup.ts";

const EMPTY_HOLDER = `<div id="${HOLDER_ID}"></div>`;
const HOLDER = new RegExp(`(<div\\s[^<>]*id=["']?${HOLDER_ID}(?![\\w-])[^<>]*)>\\s*</div>`);
const MARKER = /<!--\s*game\s*-->/;

export function hasPlaceForGame(html: string): boolean {
  return HOLDER.test(html) || MARKER.test(html);
}

export function addPlaceForGame(html: string): string {
  return html + EMPTY_HOLDER;
}

/** Adds the player to a whole document. `siteRoot` leads from the page to the root of the site. */
export function withGame(
  game: GameBuild,
  html: string,
  siteRoot: string,
  page: Pick<Manifest, "config" | "start" | "inline">,
): string {
  const { player, report } = game;
  if (!player) return html;
  const root = siteRoot + encodePath(game.folder);
  // Only the build reads how the game is published.
  const { publish: _, ...config } = page.config;
  const manifest: Manifest = {
    ...page,
    config,
    ...report.strictness === "lenient" && { lenient: true },
    root,
    opening: openingOf(game, page.start?.label),
    assets: Object.fromEntries(game.assets),
    resources: Object.fromEntries(game.resources),
  };
  const head = [
    `<link rel="stylesheet" href="${root}${page.inline ? player.inlineStylesheet : player.stylesheet}">`,
    `<script type="module" src="${root}${player.script}"></script>`,
  ];
  const name = escapeHtml(page.config.common.gameTitle);
  const box = page.inline ? ` ${INLINE_ATTRIBUTE} tabindex="0" role="region" aria-label="${name}"` : "";
  return addToHead(withHolder(html, page.inline), head)
    .replace(
      HOLDER,
      (_, start) => `${start}${box}>${titleMenu(game, manifest)}</div>\n${jsonElement(MANIFEST_ID, manifest)}`,
    );
}

/** The title menu in the game's default language. */
function titleMenu({ compiled }: GameBuild, manifest: Manifest): string {
  const catalog = compiled?.resources.get(stringsKey(manifest.config.localization.defaultLanguage));
  translateInterface((catalog as Catalog | undefined)?.interface ?? {});
  try {
    return firstPaint(manifest);
  } finally {
    translateInterface({});
  }
}

function withHolder(html: string, inline?: boolean): string {
  if (HOLDER.test(html)) return html;
  if (MARKER.test(html)) return html.replace(MARKER, EMPTY_HOLDER);
  if (!inline) return html.replace(/<body\b[^>]*>|$/i, `$&\n${EMPTY_HOLDER}`);
  const end = ["</main>", "</article>", "</body>"].map((tag) => html.lastIndexOf(tag)).find((index) => index >= 0);
  return html.slice(0, end) + EMPTY_HOLDER + html.slice(end ?? html.length);
}
