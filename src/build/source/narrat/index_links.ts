/** Finds the files that the `<link>` elements of a narrat game's `index.html` name. */
import { dirname } from "node:path";
import type { Loading } from "../data/loading.ts";
import { findPath } from "../layout/files.ts";
import { isGameFile } from "../layout/paths.ts";
import { isLocalUrl, splitUrl } from "../layout/urls.ts";
import { positionAt, type TextFile } from "../text.ts";
import type { HtmlElement } from "./html.ts";
import { PREPROCESSED, reportPreprocessed } from "./stylesheets.ts";

export type LinkKind = "stylesheet" | "font" | "icon";

/** What webpack's and Vite's templates write for the root of the site. */
const BASE_URL = /^(<%=?[^%]*%>|%(PUBLIC|BASE)_URL%)\/?/;

/** narrat's own stylesheet, and the bundle of a page that Vite has built, which holds it. */
const NARRATS_OWN = /(^|\/)(narrat(@[^/]*)?\/dist\/|assets\/index[-.][\w-]{8}\.css$)/;

export function kindOfLink({ name, attributes }: HtmlElement): LinkKind | undefined {
  if (name !== "link") return;
  const rel = (attributes.rel ?? "").toLowerCase().split(/\s+/);
  if (rel.includes("icon") || rel.includes("apple-touch-icon")) return "icon";
  if (rel.includes("stylesheet")) {
    return rel.includes("alternate") || "disabled" in attributes ? undefined : "stylesheet";
  }
  if (!rel.includes("preload")) return;
  if (attributes.as === "font") return "font";
  // A page that loads a stylesheet without blocking turns the preload into one.
  if (attributes.as === "style" && attributes.onload?.includes("stylesheet")) return "stylesheet";
}

/** The file of the game that a link names. If there is none, a hint says why. */
export function linkedFile(
  { attributes, start }: HtmlElement,
  kind: LinkKind,
  page: TextFile,
  { root, publicDir, report }: Loading,
): string | undefined {
  const url = (attributes.href ?? "").trim().replace(BASE_URL, "/");
  const at = positionAt(page, start);
  const { path } = splitUrl(url);
  if (NARRATS_OWN.test(path)) return;
  if (/^(https?:)?\/\//i.test(url)) {
    const message = `The ${kind} "${url}" is on another site, and is left out. Put a copy in public/ and name that.`;
    report.hint(at, "remote-url", message);
  }
  if (!isLocalUrl(url)) return;
  if (PREPROCESSED.test(path)) return void reportPreprocessed(path, at, report);
  const folders = path.startsWith("/") ? [publicDir, root] : [dirname(page.file), publicDir];
  const file = folders.map((folder) => findPath(folder, path)).find((file) => file && isGameFile(root, file));
  if (!file) report.hint(at, "missing-file", `There is no file "${path}", so this ${kind} is left out.`);
  return file;
}
