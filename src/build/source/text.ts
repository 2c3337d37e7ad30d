import { readFileSync, statSync } from "node:fs";
import { ContentError, type Position, type Report, startOf } from "./diagnostics.ts";
import { unsavedTexts } from "./unsaved.ts";

/** The largest script, config or data file, in bytes. */
const MAX_TEXT_BYTES = 64 * 1024 * 1024;

export interface TextFile {
  /** An absolute path. */
  file: string;
  /** Without a byte-order mark, and with `\n` line ends. */
  text: string;
}

export interface ReadOptions {
  /** Where the file was named: a file that cannot be read is reported there. */
  namedAt?: Position;
  maxBytes?: number;
}

/** Reads and decodes any text file of a game. Throws a `ContentError` if it is missing or too large. */
export function readText(file: string, report: Report, options: ReadOptions = {}): TextFile {
  const { namedAt = startOf(file), maxBytes = MAX_TEXT_BYTES } = options;
  let bytes: Uint8Array;
  try {
    const unsaved = unsavedTexts.has(file) ? new TextEncoder().encode(unsavedTexts.get(file)) : undefined;
    const size = unsaved?.length ?? statSync(file).size;
    if (size > maxBytes) {
      const message = `The file has ${size} bytes, and the limit is ${maxBytes / 1024 / 1024} MiB.`;
      throw new ContentError(startOf(file), "too-large", message);
    }
    bytes = unsaved ?? readFileSync(file);
  } catch (error) {
    if (error instanceof ContentError) throw error;
    throw new ContentError(namedAt, "missing-file", `Cannot read "${file}": ${describeReadFailure(error)}.`);
  }
  if (detectEncoding(bytes) === "utf-8" && bytes.includes(0)) {
    throw new ContentError(startOf(file), "encoding", "The file holds NUL bytes, so it is not text. Save it as UTF-8.");
  }
  return { file, text: decodeText(bytes, file, report) };
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, and else Windows-1252 with a warning. */
export function decodeText(bytes: Uint8Array, file: string, report: Report): string {
  const encoding = detectEncoding(bytes);
  try {
    return withUnixLineEnds(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    if (encoding !== "utf-8") {
      throw new ContentError(startOf(file), "encoding", "The file is damaged UTF-16. Save it again as UTF-8.");
    }
    const damaged = withUnixLineEnds(new TextDecoder().decode(bytes));
    if (isMostlyUtf8(damaged)) {
      const message = "This byte is not UTF-8, as the rest of the file is. Type the letter again.";
      report.warn(positionAt({ file, text: damaged }, damaged.indexOf("\ufffd")), "encoding", message);
      return damaged;
    }
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const text = withUnixLineEnds(new TextDecoder("windows-1252").decode(bytes.subarray(marked ? 3 : 0)));
    const message = "The file is not UTF-8, and was read as Windows-1252. Save it as UTF-8 to be sure of its letters.";
    report.warn(positionAt({ file, text }, text.search(/[^\0-~]/)), "encoding", message);
    return text;
  }
}

/** The line and column of an offset in a text. */
export function positionAt({ file, text }: TextFile, offset: number): Position {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf("\n"); end !== -1 && end < offset; end = text.indexOf("\n", end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return { file, line, column: offset - lineStart + 1 };
}

function detectEncoding([first, second]: Uint8Array): string {
  // Without a mark, UTF-16 shows by the zero byte beside its first ASCII letter.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

/** One stray byte must not garble every other accented letter of a file. */
function isMostlyUtf8(decoded: string): boolean {
  const special = decoded.replace(/[\0-\x7f]+/g, "");
  return special.replaceAll("\ufffd", "").length * 2 > special.length;
}

function withUnixLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function describeReadFailure(error: unknown): string {
  const { code, message } = error as { code?: string; message: string };
  if (code === "ENOENT" || code === "ENOTDIR") return "there is no such file";
  return code === "EISDIR" ? "it is a folder" : message;
}
