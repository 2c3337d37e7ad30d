import { dirname } from "node:path";
import { ContentError, type Position, type Report } from "../../../source/diagnostics.ts";
import { readText } from "../../../source/text.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import type { MapObject, Tileset } from "../model.ts";
import { withAbsolutePaths } from "../syntax/element.ts";
import { parseJson } from "../syntax/parse_json.ts";
import { parseXml } from "../syntax/parse_xml.ts";
import { Fields } from "./fields.ts";

export type TextReader = typeof readText;

/** The files behind one map. Each tileset and template is read once. */
export class TiledFiles {
  readonly sources = new Set<string>();
  readonly tilesets = new Map<string, Tileset>();
  readonly templates = new Map<string, MapObject>();
  readonly #open = new Set<string>();

  constructor(readonly report: Report, readonly read: TextReader = readText) {}

  /** Hands the root of a file to `interpret`. The content tells XML from JSON, whatever the extension. */
  load<T>(file: string, kind: string, namedAt: Position | undefined, interpret: (root: Fields) => T): T {
    const source = this.read(file, this.report, { namedAt, maxBytes: MAX_FILE_BYTES });
    this.sources.add(file);
    const root = /^\s*[{[]/.test(source.text) ? parseJson(source, kind, this.report) : parseXml(source);
    if (root.name !== kind) {
      throw new ContentError(namedAt ?? root.at, "bad-map", `"${file}" holds a ${root.name}, not a Tiled ${kind}.`);
    }
    if (this.#open.has(file)) throw new ContentError(namedAt ?? root.at, "bad-map", `"${file}" refers to itself.`);
    this.#open.add(file);
    const result = interpret(new Fields(withAbsolutePaths(root, dirname(file))));
    this.#open.delete(file);
    return result;
  }
}
