import { basename, dirname } from "node:path";

/** What an editor holds of files, by absolute path. Such a text stands in for the file on disk, which need not exist. */
export const unsavedTexts: Map<string, string> = new Map();

export function unsavedNamesIn(folder: string): string[] {
  return [...unsavedTexts.keys()].filter((file) => dirname(file) === folder).map((file) => basename(file));
}
