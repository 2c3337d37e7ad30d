/** A Wren string is a JavaScript string with one character for each byte of its UTF-8. */

const NOT_ASCII = /[^\0-\x7f]+/g;

export function fromJs(text: string): string {
  return text.replace(NOT_ASCII, (run) => Array.from(run, (letter) => encode(letter.codePointAt(0)!)).join(""));
}

/** Bytes that are not UTF-8 become U+FFFD. */
export function toJs(bytes: string): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return bytes.replace(NOT_ASCII, (run) => decoder.decode(Uint8Array.from(run, (byte) => byte.charCodeAt(0))));
}

export function encode(point: number): string {
  if (point < 0x80) return String.fromCharCode(point);
  let following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  const bytes = [(0xff80 >> following) & 0xff | point >> 6 * following];
  while (following--) bytes.push(0x80 | (point >> 6 * following) & 0x3f);
  return String.fromCharCode(...bytes);
}

export function continues(bytes: string, index: number): boolean {
  return bytes.charCodeAt(index) >> 6 === 2;
}

/** The code point that starts at a byte, or -1 if none does. */
export function decode(bytes: string, index: number): number {
  const first = bytes.charCodeAt(index);
  if (first < 0x80) return first;
  let following = Math.clz32(~first << 24) - 1;
  if (following < 1 || following > 3) return -1;
  let point = first & 0x3f >> following;
  while (following--) {
    if (!continues(bytes, ++index)) return -1;
    point = point << 6 | bytes.charCodeAt(index) & 0x3f;
  }
  return point;
}
