import { openSite } from "../../../src/cli/support/open_site.ts";
import { dryRun } from "../../../src/build/pipeline.ts";
import { extractMessages } from "../../../src/build/translate/extract/mod.ts";
import { mergeEntries } from "../../../src/build/translate/merge.ts";
import type { PoEntry } from "../../../src/build/translate/po/entry.ts";
import { parsePo } from "../../../src/build/translate/po/read.ts";
import { headerFor, printPo } from "../../../src/build/translate/po/write.ts";
import { type Files, tempFolder } from "../../support/files.ts";
import { dedent } from "../../support/story.ts";

export const script = (text: string) => ({ "scripts/main.narrat": dedent(text) });
export const entriesOf = (text: string) => parsePo({ file: "fr.po", text });

export async function messagesOf(files: Files) {
  using folder = tempFolder(files);
  const { source, compiled, maps } = await dryRun(await openSite(folder.path, {}), "scripts");
  return extractMessages(source!, compiled!.resources, maps);
}

/** The PO file for a game, updated from `po`. */
export async function updated(files: Files, po = "") {
  const entries = entriesOf(po);
  const { current, obsolete } = mergeEntries(await messagesOf(files), entries);
  return printPo([headerFor(entries, "Test", "fr"), ...current, ...obsolete]);
}

/** By source, with a list for the places of one source in their order, or a function of the entry. */
export type Words = Record<string, string | string[]> | ((entry: PoEntry) => string);

/** A PO file for the game, as a translator leaves it. */
export async function translated(files: Files, words: Words) {
  const entries = entriesOf(await updated(files));
  const left = typeof words === "function" ? {} : structuredClone(words);
  for (const entry of entries.slice(1)) {
    const word = typeof words === "function" ? words(entry) : left[entry.source];
    entry.translation = (Array.isArray(word) ? word.shift() : word) ?? "";
  }
  return printPo(entries);
}

export async function inFrench(files: Files, words: Words): Promise<Files> {
  return { ...files, "locales/fr.po": await translated(files, words) };
}
