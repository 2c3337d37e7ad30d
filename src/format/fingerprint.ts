/** How a save finds lines that have left their label. It is apart from `program.ts` because a player needs it only then. */
import { hashOf, type Label, type Line } from "./program.ts";

/** `hashes` holds the hashes of a label's lines, separated by spaces. The lists name the labels that it leads to. */
export type Fingerprint = [label: string, revision: string, hashes: string, jumps: string[], runs: string[]];

/** The label that a line jumps to or runs, if it does nothing else and names it. */
export function targetOf([, , keyword, target]: Line): string | undefined {
  return (keyword === "jump" || keyword === "run") && typeof target === "string" ? target : undefined;
}

export function fingerprintOf({ name, revision, lines }: Label): Fingerprint {
  const targets = (
    keyword: string,
  ): string[] => [...new Set(lines.flatMap((line) => line[2] === keyword && targetOf(line) || []))];
  return [name, revision, lines.flatMap(([id]) => id ? hashOf(id) : []).join(" "), targets("jump"), targets("run")];
}

/** Every label's `Fingerprint`, fetched only for a save that an edit has touched. A story of one chunk has none. */
export const FINGERPRINTS_KEY = "lines";
