import type { Message } from "./extract/message.ts";
import { matchEntries } from "./match.ts";
import { isFuzzy, isHeader, keyOf, newEntry, type PoEntry } from "./po/entry.ts";
import { matchReworded } from "./reworded.ts";

export interface Merged {
  /** One for each message. One that the file did not have is on line 0. */
  current: PoEntry[];
  /** The work on texts that the game no longer has. */
  obsolete: PoEntry[];
}

/** Brings a file's entries up to date. The build does so too, in memory, so an outdated file shows nothing wrong. */
export function mergeEntries(messages: Message[], file: PoEntry[]): Merged {
  // Obsolete entries come last, so that they are taken only where no other fits.
  const entries = file.filter((entry) => !isHeader(entry)).sort((a, b) => Number(a.obsolete) - Number(b.obsolete));
  const matches = matchEntries(messages, entries);
  matchReworded(messages, entries, matches);
  const current = messages.map(({ context, source, notes, references }, index) => {
    const match = matches[index];
    const old = match ? entries[match.entry] : newEntry({ line: 0 });
    return { ...old, ...reviewOf(old, source, match?.isSure), context, source, notes, references, obsolete: false };
  });
  const taken = new Set(matches.map((match) => match?.entry));
  const left = entries.filter((entry, index) => !taken.has(index) && (entry.translation || entry.comments.length > 0));
  const keys = new Set(current.map(keyOf));
  const obsolete = left.map((entry) => {
    const kept = { ...entry, references: [], obsolete: true };
    // gettext refuses a file in which an obsolete entry has the key of another.
    while (keys.has(keyOf(kept))) kept.context = `${kept.context ?? ""}0`;
    keys.add(keyOf(kept));
    return kept;
  });
  return { current, obsolete };
}

/** Whether the translation of an entry that now stands for `source` must be looked at again. */
function reviewOf(old: PoEntry, source: string, isSure = false): Pick<PoEntry, "flags" | "previous"> {
  const { flags, translation, previous } = old;
  if (isSure || !translation) return { flags, previous: isFuzzy(old) ? previous : undefined };
  const others = flags.filter((flag) => flag !== "fuzzy");
  const translated = isFuzzy(old) ? previous ?? old.source : old.source;
  // The author has taken a rewording back before anyone translated it.
  if (translated === source && old.source !== source) return { flags: others, previous: undefined };
  return { flags: ["fuzzy", ...others], previous: translated === source ? undefined : translated };
}
