import type { Position, Report } from "../diagnostics.ts";
import { readText, type TextFile } from "../text.ts";
import { Origins, type Reading } from "./origins.ts";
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

/** Reads a file, and notes the place of each value. A date there is simply text. A fault gives `undefined`. */
export function readWithPlaces(file: string, reading: Reading): unknown {
  try {
    return parseWithPlaces(readText(file, reading.report), reading);
  } catch (error) {
    reading.report.caught(error);
  }
}

/** The same for a text. It throws a `ContentError` for a fault that leaves no value. */
export function parseWithPlaces(source: TextFile, { report, origins }: Reading): unknown {
  return build(source, report, origins, (text) => text);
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
