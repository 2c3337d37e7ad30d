import { readdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { ContentError, type Report } from "../../source/diagnostics.ts";
import { statOf } from "../../source/layout/files.ts";
import { readText } from "../../source/text.ts";
import { hasMapExtension } from "./file_names.ts";
import type { Fields } from "./read/fields.ts";
import { JsonFile } from "./read/json_file.ts";

/** A map's place in a world, in pixels. */
export interface WorldMap {
  file: string;
  x: number;
  y: number;
  width?: number;
  height?: number;
}

export interface World {
  file: string;
  /** The listed maps, then those that the patterns find. Each occurs once. */
  maps: WorldMap[];
}

/** Reads a `.world` file. A missing map is reported and left out; a damaged file throws a `ContentError`. */
export function readWorld(path: string, report: Report): World {
  const json = new JsonFile(readText(resolve(path), report), "world");
  const listed = json.objects(json.root, "maps").flatMap((entry) => listedMap(json.fields(entry, "map"), json, report));
  const patterns = json.objects(json.root, "patterns").map((entry) => json.fields(entry, "pattern"));
  if (!("maps" in json.root || "patterns" in json.root)) {
    throw new ContentError(json.at(json.root), "bad-map", 'This world has neither "maps" nor "patterns".');
  }
  const maps = new Map<string, WorldMap>();
  for (const map of [...listed, ...patterns.flatMap((pattern) => matchingMaps(pattern, json, report))]) {
    if (!maps.has(map.file)) maps.set(map.file, map);
  }
  return { file: json.file, maps: [...maps.values()] };
}

function listedMap(fields: Fields, json: JsonFile, report: Report): WorldMap[] {
  const name = fields.text("fileName");
  const file = json.path(name);
  const place = { x: fields.number("x", 0), y: fields.number("y", 0) };
  if (statOf(file)?.isFile()) {
    return [{ file, ...place, ...sizeOf(fields.number("width", 0), fields.number("height", 0)) }];
  }
  report.error(fields.at, "missing-file", `The world's map "${name}" does not exist.`);
  return [];
}

/** A pattern looks at the file names beside the world. Its two groups capture a map's column and row. */
function matchingMaps(fields: Fields, json: JsonFile, report: Report): WorldMap[] {
  const pattern = readPattern(fields);
  const [stepX, stepY] = [fields.number("multiplierX", 1), fields.number("multiplierY", 1)];
  const [offsetX, offsetY] = [fields.number("offsetX", 0), fields.number("offsetY", 0)];
  const size = sizeOf(fields.number("mapWidth", Math.abs(stepX)), fields.number("mapHeight", Math.abs(stepY)));
  const maps = readdirSync(dirname(json.file)).sort().flatMap((name) => {
    const match = pattern.exec(name);
    if (!match || !hasMapExtension(name) || !statOf(json.path(name))?.isFile()) return [];
    const [column, row] = [match[1], match[2]].map((digits) => Number(digits) || 0);
    return [{ file: json.path(name), x: column * stepX + offsetX, y: row * stepY + offsetY, ...size }];
  });
  if (maps.length === 0) {
    report.warn(fields.at, "missing-file", `The pattern "${fields.text("regexp")}" matches no map beside the world.`);
  }
  return maps;
}

function readPattern(fields: Fields): RegExp {
  const source = fields.text("regexp");
  try {
    // With an empty alternative it always matches, and so tells how many groups it has.
    if (new RegExp(`${source}|`).exec("")!.length === 3) return new RegExp(source);
  } catch {
    throw fields.wrong("regexp", "a valid regular expression");
  }
  throw fields.wrong("regexp", "an expression with two groups, for x and y");
}

function sizeOf(width: number, height: number): Pick<WorldMap, "width" | "height"> {
  return width > 0 && height > 0 ? { width, height } : {};
}
