import { type Position, type Report, startOf } from "../diagnostics.ts";
import { readText } from "../text.ts";
import { type Mapping, Origins } from "./origins.ts";
import { parseSyntax } from "./syntax.ts";
import { ValueBuilder } from "./values.ts";

export const DATA_FILE = /\.(ya?ml|json)$/i;

const TIMESTAMP = /^(\d{4}-\d\d-\d\d)(?:(?:[Tt]| +)(\d\d:\d\d:\d\d(?:\.\d+)?) *(Z|[-+]\d\d:\d\d)?)?$/;

/** Reads a YAML or JSON file for `load_data`. A file that cannot be read is reported, and gives `undefined`. */
export function readData(file: string, report: Report, namedAt?: Position): unknown {
  return read(file, report, new Origins(), dateAsSaved, namedAt);
}

/** Reads a config or translation file into `parent[key]`, with its places. A date there is simply text. */
export function readInto(
  parent: Mapping,
  key: string,
  file: string,
  { report, origins }: { report: Report; origins: Origins },
): void {
  const at = startOf(file);
  origins.set(parent, key, read(file, report, origins, (text) => text), { key: at, value: at });
}

function read(
  file: string,
  report: Report,
  origins: Origins,
  plainText: (text: string) => string,
  namedAt?: Position,
): unknown {
  try {
    const syntax = parseSyntax(readText(file, report, { namedAt }));
    return new ValueBuilder(syntax, origins, report, plainText).build(syntax.root);
  } catch (error) {
    report.caught(error);
    return undefined;
  }
}

/** narrat reads an unquoted date as a `Date`, which a save turns into this text. */
function dateAsSaved(text: string): string {
  const match = TIMESTAMP.exec(text);
  if (!match) return text;
  const [, day, time = "00:00:00", zone = "Z"] = match;
  return new Date(`${day}T${time}${zone}`).toJSON() ?? text;
}
