/** How a save finds lines that have left their label. It is apart from `program.ts` because a player needs it only then. */
import { hashOf, type Label } from "./program.ts";

/** `hashes` holds the hashes of a label's lines, separated by spaces. */
export type Fingerprint = [label: string, hashes: string];

export function fingerprintOf({ name, lines }: Label): Fingerprint {
  return [name, lines.flatMap(([id]) => id ? hashOf(id) : []).join(" ")];
}

/** Every label's `Fingerprint`, fetched only for a save that an edit has touched. A story of one chunk has none. */
export const FINGERPRINTS_KEY = "lines";
