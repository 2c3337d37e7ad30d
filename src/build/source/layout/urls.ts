import { posix } from "node:path";

/** A file's path as a URL path. Quotes and brackets are encoded too, so it is safe in HTML and in CSS. */
export function encodePath(path: string): string {
  return encodeURIComponent(path).replaceAll("%2F", "/")
    .replace(/['()]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

/** The reverse of `encodePath`. A stray `%` stands for itself. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** A URL's decoded path, and its query and fragment as written. */
export function splitUrl(url: string): { path: string; suffix: string } {
  const end = url.search(/[?#]|$/);
  return { path: decodePath(url.slice(0, end)).replaceAll("\\", "/"), suffix: url.slice(end) };
}

/** Whether a URL names a path of this site, and not another origin, inline data or a place on the same page. */
export function isLocalUrl(url: string): boolean {
  return !/^([a-z][a-z\d+.-]*:|\/\/|[#?]|$)/i.test(url);
}

/** The way from a page to the root of the site: `./` for `/`, and `../` for `/credits/`. */
export function rootFrom(url: string): string {
  return "../".repeat(posix.normalize(url).split("/").length - 2) || "./";
}

/** A page's URL as a link from the root of the site. Lume leaves some URLs unencoded. */
export function linkTo(url: string): string {
  return encodeURI(decodePath(url)).replace(/[?#']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`).slice(1);
}

/** The file that a page's URL is written to, such as `/credits/index.html`. */
export function outputPathOf(url: string): string {
  return decodePath(url.endsWith("/") ? `${url}index.html` : url);
}
