/** The export of a game's saves: a JSON file, or the same as text that survives mail and chat. */
import type { Packed, Save } from "./save.ts";

/** In characters. A browser stores about five million for a whole origin. */
export const MAX_IMPORT_LENGTH = 16 * 1024 * 1024;

export interface SaveExport<Stored extends Save = Save> {
  game: string;
  /** By slot. One that cannot be read is carried as its text. */
  slots: Record<string, Stored | string>;
  profile?: Packed;
}

/** Base64 has no spaces, quotes or dashes for a mail program to change. */
export function encodeExport(exported: SaveExport): string {
  const bytes = new TextEncoder().encode(JSON.stringify(exported));
  return `storykiln:${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}:end`;
}

/** Reads UTF-8 or UTF-16, as an editor may have saved the file. */
export function decodeFile(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const wide = first === 0xff || (first > 0 && second === 0) ? "utf-16le" : first === 0xfe || !first ? "utf-16be" : "";
  return new TextDecoder(wide || "utf-8").decode(bytes);
}

/** Reads an export in either form, or a single save that may carry a `profile`. It does not check the saves. */
export function parseExport(text: string): SaveExport | undefined {
  // A bug report quotes it in a Markdown fence.
  const bare = text.trim().replace(/^```.*\r?\n([^]*?)```$/, "$1").trim();
  try {
    const { profile, ...read } = JSON.parse(bare.startsWith("{") ? bare : fromBase64(bare));
    const slots = read.state ? { "slot-1": read } : read.slots;
    if (typeof read.game === "string" && slots && typeof slots === "object") return { game: read.game, slots, profile };
  } catch {
    // The caller says in its own words that this is no export.
  }
}

/** The name of another game than `game`, if the export or one of its saves belongs to one. */
export function otherGameIn({ game: owner, slots }: SaveExport, game: string): string | undefined {
  const owners = [owner, ...Object.values(slots).map((save) => (save as Save)?.game ?? game)];
  const other = owners.find((owner) => owner !== game);
  return other === undefined ? undefined : String(other).slice(0, 100);
}

function fromBase64(text: string): string {
  // Spaces, line ends, invisible marks and the `>` of a quoted mail are no part of it.
  const [, digits] = text.replace(/[\s>\p{Cf}]/gu, "").match(/storykiln:([a-z\d+/=]*):end/i)!;
  const bytes = Uint8Array.from(atob(digits), (letter) => letter.charCodeAt(0));
  return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
}
