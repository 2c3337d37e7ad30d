import { Buffer } from "node:buffer";
import { ContentError, type Position } from "../../../source/diagnostics.ts";

const [NEWLINE, SPACE, COMMA, ZERO] = [10, 32, 44, 48];

/** Fills `cells` and returns how many numbers the text has, which may be more or fewer. */
export function parseCsv(text: string, cells: Uint32Array, what: string, at: Position): number {
  const bytes = Buffer.from(text);
  const count = scanNumbers(bytes, cells);
  if (count >= 0) return count;
  // All before the fault is ASCII, so the offset holds for the text too.
  const start = ~count + text.slice(~count).search(/[^\0- ]/);
  const found = text.slice(start, start + 24).split(",")[0].trim().replace(/\s+/g, " ");
  throw new ContentError(positionInData(text, start, at), "bad-data", `${what} has "${found}" in place of a gid.`);
}

/** Returns the count, or the complement of the offset of the first field that is no gid. */
function scanNumbers(bytes: Uint8Array, cells: Uint32Array): number {
  let count = 0;
  let fieldStart = 0;
  let value = 0;
  let lastDigit = -1;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    if (byte >= ZERO && byte <= ZERO + 9) {
      value = value * 10 + byte - ZERO;
      if (value > 0xffffffff || (lastDigit >= fieldStart && lastDigit !== index - 1)) return ~fieldStart;
      lastDigit = index;
    } else if (byte === COMMA && lastDigit >= fieldStart) {
      cells[count++] = value;
      value = 0;
      fieldStart = index + 1;
    } else if (byte > SPACE) return ~fieldStart;
  }
  if (lastDigit >= fieldStart) cells[count++] = value;
  return count;
}

/** Where the number with the given index stands. */
export function positionOfNumber(text: string, index: number, at: Position): Position {
  let offset = 0;
  for (let passed = 0; passed < index; passed++) offset = text.indexOf(",", offset) + 1;
  while (text.charCodeAt(offset) <= SPACE) offset++;
  return positionInData(text, offset, at);
}

/** The numbers with commas between them, a row on each line. */
export function formatCsv(cells: ArrayLike<number>, width: number): Uint8Array {
  // Pages that are never written to cost no memory, so the worst case is cheaper than measuring.
  const bytes = new Uint8Array(cells.length * 11 + Math.ceil(cells.length / Math.max(1, width)));
  let end = 0;
  for (let index = 0, column = 0; index < cells.length; index++, column++) {
    if (index > 0) bytes[end++] = COMMA;
    if (column === width) {
      bytes[end++] = NEWLINE;
      column = 0;
    }
    let value = cells[index];
    end += value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : value < 10000 ? 4 : String(value).length;
    let place = end;
    do {
      const tens = (value / 10) >>> 0;
      bytes[--place] = ZERO + value - tens * 10;
      value = tens;
    } while (value > 0);
  }
  return bytes.subarray(0, end);
}

/** Data on the line of its start tag is reported at that tag. */
function positionInData(text: string, offset: number, at: Position): Position {
  const lines = text.slice(0, offset).split("\n");
  return lines.length === 1 ? at : { ...at, line: at.line + lines.length - 1, column: lines.at(-1)!.length + 1 };
}
