import { Buffer } from "node:buffer";
import process from "node:process";
import { ContentError, type Report } from "../../../source/diagnostics.ts";
import { boundsOf } from "../cells.ts";
import { checkSize, MAX_MAP_CELLS } from "../limits.ts";
import type { Rectangle, TilesetUse } from "../model.ts";
import { parseCsv, positionOfNumber } from "../syntax/csv.ts";
import { Fields } from "./fields.ts";
import { findStrayGid, strayGid } from "./gids.ts";

const FARTHEST_CHUNK = 2 ** 24;

export interface Grid {
  width: number;
  height: number;
  infinite: boolean;
  /** What the layers so far have taken, of the limit for the whole map. */
  cellsUsed: number;
}

/** The rectangle and the cells of a tile layer. */
export function readCells(layer: Fields, grid: Grid, tilesets: readonly TilesetUse[], report: Report) {
  const what = `The layer "${layer.text("name", "")}"`;
  const own = { x: 0, y: 0, width: layer.integer("width", grid.width), height: layer.integer("height", grid.height) };
  const data = layer.child("data");
  const chunks = data?.children("chunk").map(readChunk) ?? [];
  const { text = "", gids } = data?.element ?? {};
  const hasContent = gids?.length || /\S/.test(text) || data?.children("tile").length;
  const pieces = data && chunks.length === 0 && (hasContent || !grid.infinite) ? [{ fields: data, ...own }] : chunks;
  const box = grid.infinite ? boundsOf(pieces) : { x: 0, y: 0, width: grid.width, height: grid.height };
  for (const size of [box, ...pieces]) checkSize(what, size, layer.at);
  grid.cellsUsed += Math.max(box.width * box.height, pieces.reduce((sum, size) => sum + size.width * size.height, 0));
  if (grid.cellsUsed > MAX_MAP_CELLS) {
    throw new ContentError(layer.at, "too-large", `${what} takes the map past its limit of ${MAX_MAP_CELLS} cells.`);
  }

  let cells: Uint32Array | undefined;
  for (const piece of pieces) {
    const decoded = decode(piece.fields, data!, piece.width * piece.height, what);
    const stray = findStrayGid(decoded, tilesets);
    if (stray !== -1) {
      const { text, at } = piece.fields.element;
      const place = `${piece.x + stray % piece.width}, ${piece.y + Math.floor(stray / piece.width)}`;
      const position = text && data!.optional("encoding") === "csv" ? positionOfNumber(text, stray, at) : at;
      throw strayGid(`${what} at ${place}`, decoded[stray], position);
    }
    if (piece.x === box.x && piece.y === box.y && piece.width === box.width && piece.height === box.height) {
      cells = decoded;
      continue;
    }
    paste(decoded, piece, cells ??= new Uint32Array(box.width * box.height), box);
    if (!grid.infinite && hasTilesOutside(decoded, piece, grid)) {
      const message = `${what} has tiles outside the map's ${grid.width} x ${grid.height} cells, which are left out.`;
      report.warn(layer.at, "unsupported", message);
    }
  }
  return { ...box, cells: cells ?? new Uint32Array(box.width * box.height) };
}

function readChunk(node: Fields["element"]) {
  const fields = new Fields(node);
  const [x, y] = ["x", "y"].map((key) => fields.integer(key, undefined, -FARTHEST_CHUNK, FARTHEST_CHUNK));
  return { fields, x, y, width: fields.integer("width"), height: fields.integer("height") };
}

function hasTilesOutside(cells: Uint32Array, piece: Rectangle, { width, height }: Grid): boolean {
  return cells.some((cell, index) => {
    const x = piece.x + index % piece.width;
    const y = piece.y + Math.floor(index / piece.width);
    return cell !== 0 && (x < 0 || y < 0 || x >= width || y >= height);
  });
}

function paste(from: Uint32Array, piece: Rectangle, to: Uint32Array, box: Rectangle): void {
  const left = Math.max(piece.x, box.x);
  const length = Math.min(piece.x + piece.width, box.x + box.width) - left;
  for (let y = Math.max(piece.y, box.y); y < Math.min(piece.y + piece.height, box.y + box.height) && length > 0; y++) {
    const start = (y - piece.y) * piece.width + left - piece.x;
    to.set(from.subarray(start, start + length), (y - box.y) * box.width + left - box.x);
  }
}

function decode(piece: Fields, data: Fields, expected: number, what: string): Uint32Array {
  const { text = "", gids, at } = piece.element;
  const cells = new Uint32Array(expected);
  let found: number;
  if (gids || !data.optional("encoding")) {
    const numbers = gids ?? piece.children("tile").map((tile) => new Fields(tile).number("gid", 0));
    for (found = 0; found < numbers.length; found++) {
      const gid = numbers[found];
      if (typeof gid !== "number" || gid !== gid >>> 0) {
        throw new ContentError(at, "bad-data", `${what} has ${JSON.stringify(gid)} in place of a gid.`);
      }
      cells[found] = gid;
    }
  } else if (data.choice("encoding", ["csv", "base64"]) === "csv") {
    found = parseCsv(text, cells, what, at);
  } else {
    const bytes = decompress(Buffer.from(text, "base64"), data, expected, what);
    found = bytes.length > expected * 4 ? Math.ceil(bytes.length / 4) : Math.floor(bytes.length / 4);
    if (found === expected) new Uint8Array(cells.buffer).set(bytes);
  }
  if (found !== expected) throw new ContentError(at, "bad-data", `${what} has ${found} cells, but needs ${expected}.`);
  return cells;
}

function decompress(bytes: Uint8Array, data: Fields, cells: number, what: string): Uint8Array {
  if (!data.optional("compression")) return bytes;
  const method = data.choice("compression", ["zlib", "gzip", "zstd"]);
  // Loaded here, so that maps with CSV data do not wait for it.
  const zlib = process.getBuiltinModule("node:zlib");
  try {
    return (method === "zstd" ? zlib.zstdDecompressSync : zlib.unzipSync)(bytes, { maxOutputLength: cells * 4 || 1 });
  } catch (error) {
    const tooLong = (error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE";
    const cause = tooLong ? `holds more than its ${cells} cells` : "is damaged or cut short";
    throw new ContentError(data.at, "bad-data", `${what} has ${method} data that ${cause}.`);
  }
}
