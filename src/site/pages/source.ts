/** Finds the Markdown pages of a folder, and reads their front matter. */
import { existsSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { ContentError, type Report, startOf } from "../../content/diagnostics.ts";
import { positionAt, readText, type TextFile } from "../../content/text.ts";
import { RECORD_FILE } from "../destination.ts";
import { SOURCE_FOLDERS } from "../folders.ts";

export interface PageSource extends TextFile {
  /** From the source folder, such as `/credits.md`. */
  path: string;
  /** Percent-encoded, such as `/credits/`. */
  url: string;
  data: Record<string, unknown>;
  /** Where the Markdown starts in `text`. */
  bodyStart: number;
}

const FRONT_MATTER = /^(---[ \t]*\n)((?:.*\n)*?)---[ \t]*(?:\n|$)/;
const KEY_TYPES = { title: "string", description: "string", lang: "string", game: "boolean", draft: "boolean" };
const TOOL_FOLDERS = ["node_modules", "dist", "build", "out", "vendor", "target"];
const REPOSITORY_NOTES =
  /^(readme|source|licen[cs]e|copying|notice|changelog|contributing|code_of_conduct|security|agents|claude|todo)([._-][a-z]{2,3})*\.(md|markdown)$/i;

/** Whether a path from the game folder, such as `/config/items.yaml`, is a source or a note, and so no page. */
export function isNotAPage(path: string): boolean {
  const steps = path.split("/").slice(1);
  if (SOURCE_FOLDERS.includes(steps[0]) || TOOL_FOLDERS.includes(steps[0])) return true;
  if (steps.includes("node_modules") || REPOSITORY_NOTES.test(steps.at(-1)!)) return true;
  // Lume would make a page of each YAML file. Its own `_data` files stay in use.
  return /\.ya?ml$/i.test(path) && !steps.some((step) => step.startsWith("_"));
}

/**
 * The pages under `root`, without drafts. As in Lume, a name that starts with `.` or `_` is left out.
 * `base` is the way to `root` from the source folder of the site.
 */
export async function readPages(root: string, isIgnored: (path: string) => boolean, report: Report, base = "") {
  const pages: PageSource[] = [];
  for (const path of findMarkdown(root, "/", isIgnored)) {
    try {
      const source = readText(join(root, path), report);
      const { data, bodyStart } = await readFrontMatter(source);
      if (data.draft || data.url === false) continue;
      const url = pageUrl(posix.join("/", base, path), data.url);
      const rival = pages.find((page) => page.url === url);
      if (rival) {
        report.error(startOf(source.file), "duplicate-page", `"${rival.path.slice(1)}" also has the URL "${url}".`);
      } else pages.push({ ...source, path, url, data, bodyStart });
    } catch (error) {
      report.caught(error);
    }
  }
  return pages;
}

function findMarkdown(root: string, folder: string, isIgnored: (path: string) => boolean): string[] {
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  return entries.sort((a, b) => a.name < b.name ? -1 : 1).flatMap((entry) => {
    const path = folder + entry.name;
    if (/^[._]/.test(entry.name) || isIgnored(path)) return [];
    if (!entry.isDirectory()) return /\.(md|markdown)$/.test(path) ? [path] : [];
    return existsSync(join(root, path, RECORD_FILE)) ? [] : findMarkdown(root, `${path}/`, isIgnored);
  });
}

async function readFrontMatter(source: TextFile): Promise<Pick<PageSource, "data" | "bodyStart">> {
  const match = source.text.match(FRONT_MATTER);
  if (!match) return { data: {}, bodyStart: 0 };
  const fault = (offset: number, message: string) =>
    new ContentError(positionAt(source, match[1].length + offset), "front-matter", message);
  const { isMap, isNode, parseDocument } = await import("yaml");
  const document = parseDocument(match[2], { prettyErrors: false });
  const [error] = document.errors;
  if (error) throw fault(error.pos[0], `The front matter is not valid YAML: ${error.message}.`);
  if (document.contents && !isMap(document.contents)) throw fault(0, "The front matter must be keys with values.");
  let data: Record<string, unknown>;
  try {
    data = document.toJS() ?? {};
  } catch (error) {
    throw fault(0, `The front matter is not valid YAML: ${(error as Error).message}.`);
  }
  const wrongValue = (key: string, expected: string) => {
    const node = document.get(key, true);
    return fault(isNode(node) ? node.range![0] : 0, `"${key}" must be ${expected}, not ${JSON.stringify(data[key])}.`);
  };
  for (const [key, type] of Object.entries(KEY_TYPES)) {
    const actual: string = typeof data[key] === "number" ? "string" : typeof (data[key] ?? undefined);
    if (actual !== "undefined" && actual !== type) throw wrongValue(key, type === "string" ? "text" : "true or false");
  }
  const { url = false } = data;
  if (url !== false && !(typeof url === "string" && /^\.{0,2}\/[^\\]*$/.test(url))) {
    throw wrongValue("url", 'a path that starts with "/" or "./"');
  }
  return { data, bodyStart: match[0].length };
}

/** Lume's rule: `/credits.md` is `/credits/`, unless the front matter gives a URL. */
function pageUrl(path: string, given: unknown): string {
  const stem = path.replace(/\.\w+$/, "");
  const usual = stem === "/404" ? "/404.html" : `${stem.replace(/\/index$/, "")}/`;
  const url = typeof given === "string" ? posix.join(given.startsWith("/") ? "/" : posix.dirname(path), given) : usual;
  return encodeURI(url).replace(/\/index\.html$/, "/");
}
