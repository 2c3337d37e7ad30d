/** The default layout, and the markup that puts the game on a page. */
import { HOLDER_ID, type Manifest, MANIFEST_ID } from "../../format/manifest.ts";
import { firstPaint } from "../first_paint.ts";
import type { GameBuild } from "../game_build.ts";
import type { Page } from "../site.ts";

const ICON_FILES = ["favicon.svg", "favicon.ico", "favicon.png"];

/** Without an icon, browsers ask the root of the host for one. */
const DEFAULT_ICON = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'%3E" +
  "%3Cpath d='M1 7V4a3 3 0 0 1 6 0v3H5V5H3v2z' fill='%23d9662b'/%3E%3C/svg%3E";

const PROSE_STYLE =
  ".prose{max-width:42rem;margin:0 auto;padding:2rem 1.25rem;font:1.125rem/1.6 system-ui,sans-serif;" +
  "overflow-wrap:break-word}.prose :is(h1,h2,h3){line-height:1.2}.prose :is(img,video){max-width:100%}" +
  ".prose pre{overflow:auto}.prose :is(td,th){padding:.25rem .75rem;text-align:start}";

/** Whether a page already has a layout of its own. */
export function isWholeDocument(html: string): boolean {
  return /^\s*(<!--[^]*?-->\s*)*<(!doctype|html)\b/i.test(html);
}

export function defaultLayout(build: GameBuild, body: string, data: Page["data"], root: string): string {
  const config = build.source?.config;
  const title = data.title ?? config?.common.gameTitle ?? "";
  const lang = data.lang ?? config?.localization.languages[config.localization.defaultLanguage]?.languageCode ?? "en";
  const icon = ICON_FILES.find((name) => build.files.has(name));
  const hasProse = body.trim() !== "";
  const element = data.game ? "article" : "main";
  return [
    "<!doctype html>",
    `<html lang="${escapeHtml(lang)}">`,
    "<head>",
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    !data.game && '<meta name="color-scheme" content="light dark">',
    `<title>${escapeHtml(title)}</title>`,
    data.description && `<meta name="description" content="${escapeHtml(data.description)}">`,
    `<link rel="icon" href="${icon ? root + icon : DEFAULT_ICON}">`,
    hasProse && `<style>${PROSE_STYLE}</style>`,
    "</head>",
    "<body>",
    hasProse && `<${element} class="prose">\n${body}</${element}>`,
    "</body>",
    "</html>\n",
  ].filter(Boolean).join("\n");
}

/** Adds the player to a whole document: in its empty `HOLDER_ID` element, or else at the start of its body. */
export function withGame(build: GameBuild, html: string, root: string): string {
  const { source, player, report } = build;
  if (!source || !player) return html;
  const manifest: Manifest = {
    config: source.config,
    ...report.strictness === "lenient" && { lenient: true },
    root,
    assets: Object.fromEntries(build.assets),
    resources: Object.fromEntries(build.resources),
  };
  const head = [
    `<link rel="stylesheet" href="${root}${player.stylesheet}">`,
    `<script type="module" src="${root}${player.script}"></script>`,
    ...player.preloads.map((path) => `<link rel="modulepreload" href="${root}${path}">`),
  ].join("\n");
  // No text of the game may end the script element.
  const json = JSON.stringify(manifest).replaceAll("<", "\\u003c");
  const holder = new RegExp(`(<div\\s[^<>]*id="${HOLDER_ID}"[^<>]*>)\\s*</div>`);
  const page = holder.test(html) ? html : html.replace(/<body\b[^>]*>|$/i, `$&\n<div id="${HOLDER_ID}"></div>`);
  const data = `<script type="application/json" id="${MANIFEST_ID}">${json}</script>`;
  return page.replace(/<\/head>|<body\b|$/i, (tag) => `${head}\n${tag}`)
    .replace(holder, (_, start) => `${start}${firstPaint(manifest)}</div>\n${data}`);
}

function escapeHtml(value: unknown): string {
  return String(value).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
