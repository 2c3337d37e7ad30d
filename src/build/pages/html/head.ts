/** The tags that describe a page to browsers, search engines and social sites. */
import { escapeHtml } from "./markup.ts";

export interface Description {
  /** These two are HTML. */
  title: string;
  siteTitle: string;
  description?: unknown;
  /** Absolute, if the site's address is known. */
  url?: string;
  image?: string;
}

export function socialTags({ title, siteTitle, description, url, image }: Description): string[] {
  const tag = (attribute: string, name: string, html?: string) =>
    html ? [`<meta ${attribute}="${name}" content="${html}">`] : [];
  const [text, address, picture] = [description, url, image].map((value) => value ? escapeHtml(value) : undefined);
  return [
    ...tag("name", "description", text),
    ...address ? [`<link rel="canonical" href="${address}">`] : [],
    ...tag("property", "og:type", "website"),
    ...tag("property", "og:title", title),
    ...tag("property", "og:site_name", siteTitle === title ? undefined : siteTitle),
    ...tag("property", "og:description", text),
    ...tag("property", "og:url", address),
    ...tag("property", "og:image", picture),
    ...tag("name", "twitter:card", image ? "summary_large_image" : "summary"),
  ];
}

/** Those of the tags that a layout has not written itself. */
export function missingTags(html: string, tags: string[]): string[] {
  return tags.filter((tag) => !new RegExp(`(name|property|rel)=["']?${tag.split('"')[1]}["'\\s>]`, "i").test(html));
}

/** A path from the root of the site as a full address. Both hosts stand in `localhost` for an unknown location. */
export function absoluteUrl(location: URL, path: string): string | undefined {
  return location.hostname === "localhost" ? undefined : location.href.replace(/\/?$/, "/") + path;
}
