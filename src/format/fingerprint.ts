/** How a save finds its line after an edit. Apart from `program.ts`, because a player needs it only then. */
import { hashOf, type Label } from "./program.ts";

/** What a label is recognised by under another name. The hashes are those of its lines, parted by spaces. */
export type Fingerprint = [label: string, revision: string, hashes: string];

export function fingerprintOf({ name, revision, lines }: Label): Fingerprint {
  return [name, revision, lines.map(([id]) => hashOf(id)).join(" ")];
}

/** Every label's `Fingerprint`, fetched only for a save whose line has gone. A story of one chunk has none. */
export const FINGERPRINTS_KEY = "lines";
