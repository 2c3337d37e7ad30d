/** Reads front matter, and remembers where each value stands. */
import { isMapping, type Key, type Mapping, Origins, type Place } from "../../content/data/origins.ts";
import { parseWithPlaces } from "../../content/data/read.ts";
import { ContentError, type Position, Report } from "../../content/diagnostics.ts";
import { findWords } from "../../content/places.ts";
import { sortDiagnostics } from "../../content/print_diagnostics.ts";
import type { TextFile } from "../../content/text.ts";

export interface FrontMatter {
  data: Mapping;
  /** Where the text starts after the front matter. */
  bodyStart: number;
  /** Where a value was written; for one that was not, the nearest thing around it that was. */
  locate(...path: Key[]): Place;
}

const FRONT_MATTER = /^---[ \t]*\n((?:.*\n)*?)---[ \t]*(?:\n|$)/;
const TEXT_KEYS = ["title", "description", "lang", "image", "layout"];

/** Throws a `ContentError` if the front matter cannot be used. */
export function readFrontMatter(source: TextFile): FrontMatter {
  const match = source.text.match(FRONT_MATTER);
  if (!match) return { data: {}, bodyStart: 0, locate: (...path) => searchFor(source, path) };
  const origins = new Origins();
  // The empty line keeps the numbers of the others.
  const data = parse({ file: source.file, text: `\n${match[1]}` }, origins);
  const locate = (...path: Key[]): Place => origins.placeAt(data, path) ?? placeOn(firstLine(source));
  const expect = (key: string, fits: boolean, expected: string): void => {
    if (fits || (data[key] ?? null) === null) return;
    const message = `"${key}" must be ${expected}, not ${JSON.stringify(data[key])}.`;
    throw new ContentError(locate(key).value, "front-matter", message);
  };
  const { url, draft, order } = data;
  for (const key of TEXT_KEYS) expect(key, typeof data[key] !== "object", "text");
  expect("draft", typeof draft === "boolean", "true or false");
  expect("order", typeof order === "number", "a number");
  const isPath = typeof url === "string" && /^\.{0,2}\/[^\\]*$/.test(url);
  expect("url", url === false || isPath, 'a path that starts with "/" or "./"');
  return { data, bodyStart: match[0].length, locate };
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

/** The place of a key in a file without YAML, such as a module. */
export function searchFor(source: TextFile, path: Key[]): Place {
  return placeOn(findWords(source, ...path));
}

function firstLine({ file }: TextFile): Position {
  return { file, line: 2, column: 1 };
}

function placeOn(at: Position): Place {
  return { key: at, value: at };
}
