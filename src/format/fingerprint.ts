/** How a save finds its line after an edit. It is apart from `program.ts` because a player needs it only then. */
import { hashOf, type Label } from "./program.ts";

/** Identifies a label after it has been renamed. `hashes` holds the hashes of its lines, separated by spaces. */
export type Fingerprint = [label: string, revision: string, hashes: string];

export function fingerprintOf({ name, revision, lines }: Label): Fingerprint {
  return [name, revision, lines.map(([id]) => hashOf(id)).join(" ")];
}

/** Every label's `Fingerprint`, fetched only for a save whose line has gone. A story of one chunk has none. */
export const FINGERPRINTS_KEY = "lines";
