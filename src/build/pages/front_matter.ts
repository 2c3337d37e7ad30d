/** Reads front matter, and records the position of each value. */
import * as v from "valibot";
import { type EntryPosition, isMapping, type Key, type Mapping, Origins } from "../source/data/origins.ts";
import { parseWithPlaces } from "../source/data/read.ts";
import { ContentError, type Position, Report } from "../source/diagnostics.ts";
import { findWords } from "../source/places.ts";
import { sortDiagnostics } from "../source/print_diagnostics.ts";
import { positionAt, type TextFile } from "../source/text.ts";
import { PAGE_KEYS } from "./schema.ts";

export interface FrontMatter {
  data: Mapping;
  /** Where the text starts after the front matter. */
  bodyStart: number;
  /** Returns the position of a value. For a missing value, it returns that of the nearest enclosing one. */
  locate(...path: Key[]): EntryPosition;
}

const FRONT_MATTER = /^---[ \t]*\n((?:.*\n)*?)---[ \t]*(?:\n|$)/;
/** Matches a fence followed by a key, which suggests that the author meant to write front matter. */
const LOOKS_LIKE_IT = /^\s*(-{3,}|\+{3}|[–—]+-*)[ \t]*\n\s*[a-z]\w* *[:=]/;

/** Throws a `ContentError` if the front matter cannot be used. */
export function readFrontMatter(source: TextFile): FrontMatter {
  const match = source.text.match(FRONT_MATTER);
  if (!match) return { data: {}, bodyStart: 0, locate: (...path) => searchFor(source, path) };
  const origins = new Origins();
  // An empty line replaces the opening fence, so that line numbers match the file.
  const data = parse({ file: source.file, text: `\n${match[1]}` }, origins);
  const locate = (...path: Key[]): EntryPosition => origins.placeAt(data, path) ?? placeOn(firstLine(source));
  for (const [key, schema] of Object.entries(PAGE_KEYS)) {
    const [issue] = v.safeParse(schema, data[key] ?? undefined).issues ?? [];
    if (!issue) continue;
    const message = `"${key}" must be ${issue.message}, not ${JSON.stringify(data[key])}.`;
    throw new ContentError(locate(key).value, "front-matter", message);
  }
  return { data, bodyStart: match[0].length, locate };
}

/** Warns of front matter that would be shown as text, because its fences are wrong. */
export function checkFences(source: TextFile, report: Report): void {
  if (FRONT_MATTER.test(source.text) || !LOOKS_LIKE_IT.test(source.text)) return;
  const message = 'This is shown as text. Front matter is YAML that starts on line 1, between two lines of "---".';
  report.warn(positionAt(source, source.text.search(/\S/)), "front-matter", message);
}

function parse(yaml: TextFile, origins: Origins): Mapping {
  const report = new Report();
  let data: unknown;
  try {
    data = parseWithPlaces(yaml, { report, origins }) ?? {};
  } catch (error) {
    report.caught(error);
  }
  const [fault] = sortDiagnostics(report.diagnostics).filter(({ severity }) => severity === "error");
  if (fault) throw new ContentError(fault, "front-matter", fault.message);
  if (isMapping(data)) return data;
  throw new ContentError(firstLine(yaml), "front-matter", "The front matter must be keys with values.");
}

/** Finds a key by searching the text of a file that has no YAML, such as a module. */
export function searchFor(source: TextFile, path: Key[]): EntryPosition {
  return placeOn(findWords(source, ...path));
}

function firstLine({ file }: TextFile): Position {
  return { file, line: 2, column: 1 };
}

function placeOn(at: Position): EntryPosition {
  return { key: at, value: at };
}
