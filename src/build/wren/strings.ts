import { encode, fromJs } from "../../engine/wren/bytes.ts";

const ESCAPES: Record<string, string> = {
  ...{ '"': '"', "\\": "\\", "%": "%", 0: "\0", a: "\x07", b: "\b", e: "\x1b" },
  ...{ f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" },
};

const PART = /[^"%\\]+|%\(?|\\(?:x\p{AHex}{2}|u\p{AHex}{4}|U\p{AHex}{8}|[^])?|"/uy;
const DIGITS: Record<string, number> = { x: 2, u: 4, U: 8 };

interface StringPart {
  bytes: string;
  end: number;
  /** Nothing, if the file ended first. */
  ending?: string;
  faults: [offset: number, message: string][];
}

/** Reads a string up to its closing quote or its next interpolation. */
export function readString(text: string, start: number): StringPart {
  const faults: StringPart["faults"] = [];
  let bytes = "";
  PART.lastIndex = start;
  for (let found; (found = PART.exec(text));) {
    const [part] = found;
    const fault = (message: string) => faults.push([found.index, message]);
    if (part === '"' || part === "%(") return { bytes, end: PART.lastIndex, ending: part, faults };
    if (part === "%") fault('Expected "(" after "%". For a percent sign, write "\\%".');
    else if (part[0] !== "\\") bytes += fromJs(part);
    else if (part[1] in ESCAPES) bytes += ESCAPES[part[1]];
    else if (!(part[1] in DIGITS)) fault('There is no such escape. For a backslash, write "\\\\".');
    else if (part.length === 2) fault(`"${part}" takes ${DIGITS[part[1]]} hexadecimal digits.`);
    else {
      const value = parseInt(part.slice(2), 16);
      if (value > 0x10ffff) fault(`"${part}" lies beyond Unicode.`);
      else bytes += part[1] === "x" ? String.fromCharCode(value) : encode(value);
    }
  }
  return { bytes, end: text.length, faults };
}

/** The lines of the quotes are not part of a raw string, if they hold nothing else. */
export function rawString(source: string): string {
  const start = /^[ \t]*\n/.exec(source)?.[0].length ?? 0;
  return fromJs(source.slice(start, /\n[ \t]*$/.exec(source)?.index));
}
