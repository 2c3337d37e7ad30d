import { type Position, type Report, startOf } from "../diagnostics.ts";
import { readText, type TextFile } from "../text.ts";
import { type Mapping, Origins } from "./origins.ts";
import { MAX_DATA_DEPTH, parseSyntax } from "./syntax.ts";
import { ValueBuilder } from "./values.ts";

export const DATA_FILE = /\.(ya?ml|json)$/i;

/** From this length on, speed matters more than a warning of a repeated key. */
const LARGE_JSON = 100_000;

const TIMESTAMP = /^(\d{4}-\d\d-\d\d)(?:(?:[Tt]| +)(\d\d:\d\d:\d\d(?:\.\d+)?) *(Z|[-+]\d\d:\d\d)?)?$/;

/** Reads a YAML or JSON file for `load_data`. A file that cannot be read is reported, and gives `undefined`. */
export function readData(file: string, report: Report, namedAt?: Position): unknown {
  try {
    const source = readText(file, report, { namedAt });
    return parseLargeJson(source) ?? build(source, report, new Origins(), dateAsSaved);
  } catch (error) {
    report.caught(error);
  }
}

/** Reads a config or translation file into `parent[key]`, with its places. A date there is simply text. */
export function readInto(
  parent: Mapping,
  key: string,
  file: string,
  { report, origins }: { report: Report; origins: Origins },
): void {
  const at = startOf(file);
  let value: unknown;
  try {
    value = build(readText(file, report), report, origins, (text) => text);
  } catch (error) {
    report.caught(error);
  }
  origins.set(parent, key, value, { key: at, value: at });
}

function build(source: TextFile, report: Report, origins: Origins, plainText: (text: string) => string): unknown {
  const syntax = parseSyntax(source, report);
  return new ValueBuilder(syntax, origins, report, plainText).build(syntax.root);
}

/** Gives nothing for a faulty file, which the slower parser then explains. */
function parseLargeJson({ file, text }: TextFile): unknown {
  if (text.length < LARGE_JSON || !/\.json$/i.test(file)) return undefined;
  try {
    const value = JSON.parse(text);
    return fitsDepth(value, MAX_DATA_DEPTH) ? value : undefined;
  } catch {
    return undefined;
  }
}

function fitsDepth(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return true;
  return levels > 0 && Object.values(value).every((child) => fitsDepth(child, levels - 1));
}

/** narrat reads an unquoted date as a `Date`, which a save turns into this text. */
function dateAsSaved(text: string): string {
  const match = TIMESTAMP.exec(text);
  if (!match) return text;
  const [, day, time = "00:00:00", zone = "Z"] = match;
  return new Date(`${day}T${time}${zone}`).toJSON() ?? text;
}
