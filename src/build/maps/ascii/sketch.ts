/** A map that is written as text, read and validated, whether it is YAML or a module. */
import { basename } from "node:path";
import { conform } from "../../source/config/conform.ts";
import { isMapping, type Key, type Mapping, Origins, own, type Reading } from "../../source/data/origins.ts";
import { parseWithPlaces } from "../../source/data/read.ts";
import { ContentError, type Position, type Report, startOf } from "../../source/diagnostics.ts";
import { readText, type TextFile } from "../../source/text.ts";
import { MAX_CELLS, MAX_SIDE, parseRows } from "../../../format/map/ascii_map.ts";
import { IGNORED_OPTIONS, mapSchema, type WrittenMap } from "./schema.ts";

/** Room for the largest map in emoji. */
const MAX_BYTES = 8 * 1024 * 1024;

export type TemplateFunction = (position: [number, number]) => unknown;

export interface Sketch extends Reading {
  /** The game folder, absolute. */
  root: string;
  source: TextFile;
  isModule: boolean;
  options: WrittenMap;
  /** The templates that are functions, by their key. `options` has an empty one in the place of each. */
  functions: Map<string, TemplateFunction>;
  /** The keys of the templates that say no more than which tile they are. */
  grounds: Set<string>;
  rows: string[][];
  width: number;
  /** Where a value is written, else the nearest thing around it. */
  at(...path: Key[]): Position;
}

/** Gives nothing if the faults that it has reported leave no map. */
export async function readSketch(root: string, file: string, report: Report): Promise<Sketch | undefined> {
  const reading = { report, origins: new Origins() };
  const source = readText(file, report, { maxBytes: MAX_BYTES });
  const isModule = !/\.ya?ml$/i.test(file);
  const written = isModule
    ? await (await import("./read_module.ts")).readMapModule(root, source, reading)
    : readYaml(source, reading);
  if (!written) return undefined;
  const functions = takeFunctions(written, reading);
  const start = startOf(file);
  const options = conform(
    mapSchema,
    { value: written, path: [basename(file).split(".")[0]], place: { key: start, value: start } },
    reading,
  ) as WrittenMap;
  for (const [name, advice] of Object.entries(IGNORED_OPTIONS)) {
    const place = reading.origins.placeOf(written, name);
    if (place) report.warn(place.key, "ignored-option", `"${name}" has no effect. ${advice}`);
  }
  const at = (...path: Key[]): Position => reading.origins.locate(written, path) ?? start;
  // As in Odyc, a module that draws no map gets an empty screen.
  const text = options.map ?? (isModule ? "........\n".repeat(8) : "");
  if (!isModule && typeof text === "string" && isFolded(text.trim(), source, at("map"))) {
    throw new ContentError(at("map"), "bad-map", 'YAML joins these rows into one. Write "map: |" above them.');
  }
  const grounds = new Set(
    isModule ? [] : Object.keys(options.templates).filter((key) => isGround(options.templates[key])),
  );
  return {
    ...reading,
    root,
    source,
    isModule,
    options,
    functions,
    grounds,
    at,
    ...measure([text].flat().join("\n"), at("map")),
  };
}

/** Whether a text is one line that the file has on several. */
function isFolded(text: string, source: TextFile, { line, column }: Position): boolean {
  const start = source.text.split("\n", line).at(-1)!.slice(column - 1);
  return text.includes(" ") && !text.includes("\n") && !/^[|"'*&!]/.test(start) && !source.text.includes(text);
}

function isGround({ tile, solid, layer: _layer, ...rest }: WrittenMap["templates"][string]): boolean {
  return tile !== undefined && !solid && Object.keys(rest).length === 0;
}

function readYaml(source: TextFile, reading: Reading): Mapping {
  const written = parseWithPlaces(source, reading);
  if (isMapping(written)) return written;
  throw new ContentError(startOf(source.file), "bad-map", 'The file must have the keys "map" and "templates".');
}

function takeFunctions(written: Mapping, { origins }: Reading): Sketch["functions"] {
  const functions: Sketch["functions"] = new Map();
  const templates = own(written, "templates");
  for (const [key, template] of isMapping(templates) ? Object.entries(templates) : []) {
    if (typeof template !== "function") continue;
    functions.set(key, template as TemplateFunction);
    origins.set(templates as Mapping, key, {});
  }
  return functions;
}

function measure(text: string, at: Position): Pick<Sketch, "rows" | "width"> {
  const limits = `The limits are ${MAX_SIDE} a side and ${MAX_CELLS} in all.`;
  // Splitting a very long line into characters is slow, and no character takes this much room.
  if (text.split(/\s/).some(({ length }) => length > 16 * MAX_SIDE)) {
    throw new ContentError(at, "too-large", `A row of the map has too many cells. ${limits}`);
  }
  const rows = parseRows(text);
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  if (width === 0) throw new ContentError(at, "bad-map", 'The map has no cells. Draw its rows under "map: |".');
  if (Math.max(width, rows.length) <= MAX_SIDE && width * rows.length <= MAX_CELLS) return { rows, width };
  throw new ContentError(at, "too-large", `The map spans ${width} x ${rows.length} cells. ${limits}`);
}
