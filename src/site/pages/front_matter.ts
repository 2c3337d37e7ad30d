/** Reads front matter, and remembers where each value stands. */
import { type Document, isMap, isNode, isScalar, parseDocument } from "yaml";
import type { Key, Mapping, Place } from "../../content/data/origins.ts";
import { ContentError, startOf } from "../../content/diagnostics.ts";
import { positionAt, type TextFile } from "../../content/text.ts";

export interface FrontMatter {
  data: Mapping;
  /** Where the text starts after the front matter. */
  bodyStart: number;
  /** Where a value was written; for one that was not, the nearest thing around it that was. */
  locate(...path: Key[]): Place;
}

const FRONT_MATTER = /^(---[ \t]*\n)((?:.*\n)*?)---[ \t]*(?:\n|$)/;
const TEXT_KEYS = ["title", "description", "lang", "image", "layout"];

/** Throws a `ContentError` if the front matter cannot be used. */
export function readFrontMatter(source: TextFile): FrontMatter {
  const match = source.text.match(FRONT_MATTER);
  if (!match) return { data: {}, bodyStart: 0, locate: (...path) => searchFor(source, path) };
  const at = (offset: number) => positionAt(source, match[1].length + offset);
  const fault = (offset: number, message: string) => new ContentError(at(offset), "front-matter", message);
  const document = parseDocument(match[2], { prettyErrors: false });
  const [error] = document.errors;
  if (error) throw fault(error.pos[0], `The front matter is not valid YAML: ${error.message}.`);
  if (document.contents && !isMap(document.contents)) throw fault(0, "The front matter must be keys with values.");
  let data: Mapping;
  try {
    data = document.toJS() ?? {};
    // An alias inside its own anchor makes a value without end.
    JSON.stringify(data);
  } catch (error) {
    throw fault(0, `The front matter is not valid YAML: ${(error as Error).message.split("\n")[0]}.`);
  }
  const locate = (...path: Key[]): Place => {
    const [key, value] = offsetsOf(document, path);
    return { key: at(key), value: at(value) };
  };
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

/** The place of a key in a file without YAML, such as a module. */
export function searchFor(source: TextFile, path: Key[]): Place {
  const offset = path.reduce<number>((from, key) => Math.max(from, source.text.indexOf(String(key), from)), 0);
  const at = offset ? positionAt(source, offset) : startOf(source.file);
  return { key: at, value: at };
}

function offsetsOf(document: Document, path: Key[]): [key: number, value: number] {
  let offsets: [number, number] = [0, 0];
  let node: unknown = document.contents;
  for (const step of path) {
    const pair = isMap(node) && node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step));
    if (!pair || !isNode(pair.key)) break;
    node = pair.value;
    offsets = [pair.key.range![0], (isNode(node) ? node : pair.key).range![0]];
  }
  return offsets;
}
