/** Reads what a narrat game's `index.html` gives the page around the game. Its scripts never run. */
import type { Config } from "../../../format/config/mod.ts";
import { HOLDER_ID } from "../../../format/manifest.ts";
import type { Loading } from "../data/loading.ts";
import { ContentError, Report } from "../diagnostics.ts";
import type { IndexPage, Stylesheet } from "../game_source.ts";
import { filesDirectlyIn } from "../layout/files.ts";
import { isWithin } from "../layout/paths.ts";
import { positionAt, readText, type TextFile } from "../text.ts";
import { elementsOf, type HtmlElement } from "./html.ts";
import { kindOfLink, linkedFile } from "./index_links.ts";
import type { PageStyles } from "./stylesheets.ts";

/** What narrat's templates have where an author has written nothing. */
const TEMPLATE_TITLE = /^(narrat( (game|demo|template|example|app|test page))*|vite app)$/i;
const TEMPLATE_DESCRIPTION = /^insert your game description/i;
const TEMPLATE_LANGUAGE = "en";
/** A value that the game's bundler would have filled in. */
const PLACEHOLDER = /<%|%VITE_\w+%/;

const ROOT_ATTRIBUTE = /^(class|id|data-[\w-]+)$/;
const LINK_ATTRIBUTE = /^(rel|type|sizes|media|as|crossorigin)$/;
const UNSEEN_ELEMENT = /^(script|noscript|style|link|meta|title|template)$/;

/** Three ids outweigh a theme's selectors, as a `style` attribute does. */
const AS_INLINE = ":not(#_#_#_)";

/** The file is at the root, or in `public/` if the game is from before narrat's move to Vite. */
export function readIndexPage(config: Config, loading: Loading): { page: IndexPage; styles: PageStyles } | undefined {
  const [file] = [loading.root, loading.publicDir].flatMap((folder) => filesDirectlyIn(folder, /^index\.html$/i));
  const source = file && read(file, loading.report);
  if (!source) return undefined;
  const elements = elementsOf(source.text);
  const [html, body] = ["html", "body"].map((wanted) => elements.find(({ name }) => name === wanted));
  const linksTo = (kind: "icon" | "font") =>
    elements.filter((element) => kindOfLink(element) === kind).flatMap((link) => {
      const file = linkedFile(link, kind, source, loading);
      const attributes = { ...pick(link, LINK_ATTRIBUTE), rel: link.attributes.rel.toLowerCase() };
      return file ? { file, attributes } : [];
    });
  const title = filledIn(elements.find(({ name, parent }) => name === "title" && parent?.name !== "svg")?.text);
  const description = filledIn(
    elements.find(({ attributes }) => attributes.name === "description")?.attributes.content,
  );
  const lang = filledIn(html?.attributes.lang);
  // A default has no place in a file.
  const isNamed = loading.origins.placeOf(config.common, "gameTitle") !== undefined;
  const page: IndexPage = {
    file,
    title: isNamed && TEMPLATE_TITLE.test(title ?? "") ? undefined : title,
    description: TEMPLATE_DESCRIPTION.test(description ?? "") ? undefined : description,
    lang: lang === TEMPLATE_LANGUAGE ? undefined : lang,
    icons: linksTo("icon"),
    fonts: linksTo("font"),
    html: pick(html, ROOT_ATTRIBUTE),
    body: pick(body, ROOT_ATTRIBUTE),
  };
  // The page has a holder of its own, and an id must be unique.
  if (page.body.id === HOLDER_ID) delete page.body.id;
  reportLeftOut(elements, source, loading.report);
  return { page, styles: stylesOf(elements, source, loading) };
}

/** A game plays without this file, so its faults are hints. */
function read(file: string, report: Report): TextFile | undefined {
  try {
    return readText(file, new Report());
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    report.hint(error.at, error.code, error.message);
  }
}

function filledIn(text = ""): string | undefined {
  return PLACEHOLDER.test(text) ? undefined : text.replace(/\s+/g, " ").trim() || undefined;
}

function pick(element: HtmlElement | undefined, names: RegExp): Record<string, string> {
  return Object.fromEntries(Object.entries(element?.attributes ?? {}).filter(([name]) => names.test(name)));
}

/**
 * Vite bundles the linked source files with the modules' stylesheets, in document order, and puts that bundle at the
 * end of the head. A `<style>` and a link to a file of `public/` stay where they are.
 */
function stylesOf(elements: HtmlElement[], source: TextFile, loading: Loading): PageStyles {
  const [head, beforeEntry, afterEntry, body, inline]: Stylesheet[][] = [[], [], [], [], []];
  let bundled = beforeEntry;
  for (const element of elements) {
    const { name, attributes, parent, text, start, contentStart } = element;
    const inPlace = parent?.name === "head" ? head : body;
    // A link with `onload` names a false medium, so that it loads without blocking.
    const media = "onload" in attributes ? undefined : attributes.media;
    if (name === "script" && attributes.type === "module") bundled = afterEntry;
    else if (name === "style") inPlace.push({ ...embedded(source, contentStart, text), media });
    else if ((name === "html" || name === "body") && attributes.style) {
      inline.push(embedded(source, start, `${name}${AS_INLINE}{${attributes.style}}`));
    } else if (kindOfLink(element) === "stylesheet") {
      const file = linkedFile(element, "stylesheet", source, loading);
      if (file) (isWithin(file, loading.publicDir) ? inPlace : bundled).push({ file, media, isSecondary: true });
    }
  }
  return { before: [...head, ...beforeEntry], after: [...afterEntry, ...body, ...inline] };
}

/** What comes before the CSS is blanked out, so that a finding in it has the line and column of the file. */
function embedded({ file, text }: TextFile, offset: number, css: string): Stylesheet {
  return { file, text: text.slice(0, offset).replace(/[^\n]/g, " ") + css, isSecondary: true };
}

function reportLeftOut(elements: HtmlElement[], source: TextFile, report: Report): void {
  for (const { name, attributes, parent, start } of elements) {
    if (parent?.name !== "body" || UNSEEN_ELEMENT.test(name) || attributes.id === HOLDER_ID) continue;
    const message = `This <${name}> is left out, because the body of the page holds only the game. ` +
      "To keep it, write the page in _includes/layout.html.";
    report.hint(positionAt(source, start), "index-html", message);
  }
}
