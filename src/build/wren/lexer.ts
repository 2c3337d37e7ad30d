import type { Position, Report } from "../source/diagnostics.ts";
import type { TextFile } from "../source/text.ts";
import { rawString, readString } from "./strings.ts";

export interface Token extends Position {
  /** A keyword or a sign is its own kind. The others are in angle brackets, as `<name>`. */
  kind: string;
  /** For a string its bytes, and else the source. */
  text: string;
}

const KEYWORDS = new Set([
  ..."as break class construct continue else false for foreign if import".split(" "),
  ..."in is null return static super this true var while".split(" "),
]);

const SPACE = /[ \t\r]+|\/\/[^\n]*|^#!\/[^\n]*/y;
const WORD = /[A-Za-z_]\w*/y;
const NUMBER = /0x[\da-fA-F]*|\d+(\.\d+)?([eE][-+]?\d*)?/y;
const SIGN = /\.{1,3}|<<|>>|\|\||&&|[<>=!]=?|[-+*/%^~?:,#|&()[\]{}]/y;
const COMMENT_MARK = /\/\*|\*\//g;

const ADVICE: Record<string, string> = {
  ";": " A statement ends with its line.",
  "'": " A string stands in double quotes.",
};

/** What cannot be read is reported, and becomes a `<fault>` token. */
export function tokenize({ file, text }: TextFile, report: Report, maxFaults: number): Token[] {
  const tokens: Token[] = [];
  /** For each interpolation that is open, how many of its parentheses are. */
  const open: number[] = [];
  let [start, line, lineStart, faults] = [0, 1, 0, 0];
  /** Strings may span lines, so a missing quote shows only at the last one. */
  let earlierString = "";
  let lineEnd = text.indexOf("\n");

  function at(offset: number): Position {
    for (; lineEnd !== -1 && lineEnd < offset; lineEnd = text.indexOf("\n", lineStart)) {
      [line, lineStart] = [line + 1, lineEnd + 1];
    }
    return { file, line, column: offset - lineStart + 1 };
  }
  function add(kind: string, end: number, value = text.slice(start, end)): void {
    tokens.push({ kind, text: value, ...at(start) });
    start = end;
  }
  function complain(message: string, offset = start): void {
    if (faults++ < maxFaults) report.error(at(offset), "syntax", message);
  }
  function fault(message: string, end: number): void {
    complain(message);
    add("<fault>", end);
  }
  function match(pattern: RegExp): string | undefined {
    pattern.lastIndex = start;
    return pattern.exec(text)?.[0];
  }
  function skipComment(): void {
    COMMENT_MARK.lastIndex = start;
    for (let depth = 0, mark; (mark = COMMENT_MARK.exec(text));) {
      depth += mark[0] === "/*" ? 1 : -1;
      if (depth === 0) return void (start = COMMENT_MARK.lastIndex);
    }
    fault('This comment has no "*/" to end it.', text.length);
  }
  function addString(resumed: boolean): void {
    const place = at(start);
    const { bytes, end, ending, faults } = readString(text, start + 1);
    if (!ending) return fault(`This string has no closing quote.${earlierString}`, end);
    if (text.slice(start, end).includes("\n")) earlierString ||= ` Or does the string in line ${place.line} lack one?`;
    for (const [offset, message] of faults) complain(message, offset);
    if (ending === "%(") open.push(1);
    const kind = resumed ? (ending === "%(" ? "<middle>" : "<tail>") : ending === "%(" ? "<head>" : "<string>";
    tokens.push({ kind, text: bytes, ...place });
    start = end;
  }

  while (start < text.length) {
    let found;
    if ((found = match(SPACE))) start += found.length;
    else if (text[start] === "\n") add("<line>", start + 1);
    else if ((found = match(WORD))) {
      add(KEYWORDS.has(found) ? found : found[0] === "_" ? "<field>" : "<name>", start + found.length);
    } else if ((found = match(NUMBER))) {
      const end = start + found.length;
      if (isNaN(+found)) fault(`The number "${found}" lacks its last digits.`, end);
      else if (+found > (found[1] === "x" ? 2 ** 63 : Number.MAX_VALUE)) fault("This number is too large.", end);
      else add("<number>", end);
    } else if (text.startsWith("/*", start)) skipComment();
    else if (text.startsWith('"""', start)) {
      const end = text.indexOf('"""', start + 3);
      if (end === -1) fault('This raw string has no """ to end it.', text.length);
      else add("<string>", end + 3, rawString(text.slice(start + 3, end)));
    } else if (text[start] === '"') addString(false);
    else if ((found = match(SIGN))) {
      if (open.length > 0) open[open.length - 1] += found === "(" ? 1 : found === ")" ? -1 : 0;
      if (open.at(-1) === 0) {
        open.pop();
        addString(true);
      } else add(found, start + found.length);
    } else {
      const point = text.codePointAt(start)!;
      const letter = String.fromCodePoint(point);
      const shown = /[\p{C}\p{Z}]/u.test(letter)
        ? `U+${point.toString(16).toUpperCase().padStart(4, "0")}`
        : `"${letter}"`;
      fault(`Wren has no use for the character ${shown} here.${ADVICE[letter] ?? ""}`, start + letter.length);
    }
  }
  add("<end>", start);
  return tokens;
}
