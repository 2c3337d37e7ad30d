/** The list of a site's pages. */
import { own } from "../../source/data/origins.ts";
import type { Page } from "../site.ts";
import { decodePath, linkTo } from "../../source/layout/urls.ts";
import { escapeHtml } from "./markup.ts";

export interface Link {
  url: string;
  /** As HTML. */
  text: string;
}

/** A page's title as HTML: that of its front matter, or else its first heading. */
export function titleOf(data: Page["data"], html: string): string | undefined {
  if ((data.title ?? null) !== null) return escapeHtml(data.title);
  return html.match(/<h1\b[^>]*>([^]*?)<\/h1>/i)?.[1].replace(/<[^>]*>/g, "").replaceAll('"', "&quot;").trim();
}

/** The home page, then the pages with an `order`, then the rest by address, with 2 before 10. */
export function navigationOf(pages: { data: Page["data"]; html: string }[]): Link[] {
  const rank = ({ url, order, nav }: Page["data"]): number =>
    [own(nav, "order"), order, nav].find((value) => typeof value === "number") ??
      (url === "/" ? -Number.MAX_VALUE : Number.MAX_VALUE);
  return pages.filter(({ data }) => data.nav !== false && data.url !== "/404.html")
    .sort((a, b) =>
      rank(a.data) - rank(b.data) ||
      decodePath(a.data.url).localeCompare(decodePath(b.data.url), "en", { numeric: true })
    )
    .map(({ data, html }) => {
      const given = [own(data.nav, "title"), data.nav].find((value) => typeof value === "string");
      return { url: data.url, text: given ? escapeHtml(given) : titleOf(data, html) || nameOf(data) };
    });
}

/** Empty for a site of one page. `root` leads from the current page to the root of the site. */
export function navigationHtml(links: Link[], current: string, root: string): string {
  if (links.every(({ url }) => url === current)) return "";
  const items = links.map(({ url, text }) =>
    `<li><a href="${escapeHtml(root + linkTo(url))}"${url === current ? ' aria-current="page"' : ""}>${text}</a></li>`
  );
  return `<nav class="site-nav" aria-label="Site"><ul>${items.join("")}</ul></nav>`;
}

function nameOf({ url, game }: Page["data"]): string {
  const name = decodePath(url).replace(/\/$|\.html$/, "").split("/").at(-1)!.replace(/[-_]/g, " ");
  return escapeHtml(name.replace(/^./, (letter) => letter.toUpperCase()) || (game ? "Play" : "Home"));
}
