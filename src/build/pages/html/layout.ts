/** The default layout, and the layouts that an author writes in its place. */
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { own } from "../../source/data/origins.ts";
import { type Report, startOf } from "../../source/diagnostics.ts";
import { filesDirectlyIn } from "../../source/layout/files.ts";
import { didYouMean } from "../../source/suggest.ts";
import { positionAt, readText, type TextFile } from "../../source/text.ts";
import type { PageSource } from "../source.ts";
import { escapeHtml } from "./markup.ts";

/** What a layout can show. All of it is HTML. */
export type Parts = Record<typeof PART_NAMES[number], string>;

const PART_NAMES = ["content", "head", "style", "nav", "title", "siteTitle", "lang", "root"] as const;
const PLACEHOLDER = /\{\{\s*([\w-]+)\s*\}\}/g;
const FOLDER = "_includes";

/** Whether `layout` names a layout of Storykiln's, and not a template that Lume renders. */
export function isPlainLayout(name: unknown): name is string {
  return typeof name === "string" && /^[^.]+$|\.html$/.test(name);
}

/** The layout that a page names, or else the site's own, if it has one. */
export function readLayout(src: string, name: unknown, report: Report, page?: PageSource): TextFile | undefined {
  if (name && !isPlainLayout(name)) return;
  const file = join(src, FOLDER, `${String(name || "layout").replace(/\.html$/, "")}.html`);
  if (existsSync(file)) return readText(file, report);
  if (!name || !page) return;
  const names = filesDirectlyIn(join(src, FOLDER), /\.html$/).map((file) => basename(file));
  const message = `There is no layout "${name}" in ${FOLDER}/.${didYouMean(basename(file), names)}`;
  report.error(page.locate("layout").value, "missing-file", message);
}

export function placeholdersOf({ text }: TextFile): string[] {
  return [...text.matchAll(PLACEHOLDER)].map(([, name]) => name);
}

/** `keys` are those in the front matter of any page. */
export function checkLayout(layout: TextFile, keys: string[], report: Report): void {
  const known = [...PART_NAMES, "description", ...keys];
  for (const { 1: name, index } of layout.text.matchAll(PLACEHOLDER)) {
    if (known.includes(name)) continue;
    report.warn(positionAt(layout, index), "unknown-key", `No page has a "${name}".${didYouMean(name, known)}`);
  }
  if (placeholdersOf(layout).includes("content")) return;
  report.error(startOf(layout.file), "layout", 'A layout needs "{{ content }}", where the text of a page goes.');
}

export function fillLayout(html: string, parts: Parts, data: object): string {
  return html.replace(PLACEHOLDER, (_, name) => own(parts, name) as string ?? escapeHtml(own(data, name) ?? ""));
}

export function defaultLayout(parts: Parts, isFullScreen: boolean): string {
  const { content, head, style, nav, siteTitle, lang, root } = parts;
  const hasText = content.trim() !== "";
  const header = `<header class="site-header"><a class="site-title" href="${root}">${siteTitle}</a>${nav}</header>`;
  const body = isFullScreen
    ? [nav, hasText && `<article class="prose">\n${content}</article>`]
    : [nav && header, `<main class="prose">\n${content}</main>`];
  return [
    "<!doctype html>",
    `<html lang="${lang}">`,
    "<head>",
    head,
    (hasText || nav) && style,
    "</head>",
    "<body>",
    ...body,
    "</body>",
    "</html>\n",
  ].filter(Boolean).join("\n");
}
