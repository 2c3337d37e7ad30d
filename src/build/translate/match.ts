/** Finds, for each of today's texts, the entry of a PO file that was written for it. */
import { hashOf } from "../../format/program.ts";
import type { Message } from "./extract/message.ts";
import { keyOf, type PoEntry } from "./po/entry.ts";

export interface Match {
  /** An index of the entries. */
  entry: number;
  /** Whether the translation can be shown without anyone looking at it again. */
  isSure: boolean;
}

type Item = Pick<PoEntry, "context" | "source" | "notes">;
type KeyOf = (item: Item, index: number, list: Item[]) => string | undefined;

/** A line's context is its label and its id. Any other is a kind of text, and perhaps a colon and a place. */
function lineOf({ context = "" }: Item): { label: string; hash: string } | undefined {
  const parts = /^(?!(?:config|map|interface):)(.+) ([a-z\d]{5,})$/.exec(context);
  return parts ? { label: parts[1], hash: hashOf(parts[2]) } : undefined;
}

/** The label of a line, and the whole context of anything else. */
export function homeOf(item: Item): string {
  return lineOf(item)?.label ?? item.context ?? "";
}

/** Lines that differ only in their occurrence share it. */
const twinKey = (item: Item): string => `${homeOf(item)} ${lineOf(item)?.hash}\x04${item.source}`;
const contentKey: KeyOf = (item) => lineOf(item) && `${lineOf(item)!.hash}\x04${item.source}`;

function beside(key: KeyOf, ...offsets: number[]): KeyOf {
  return (item, index, list) =>
    key(item, index, list)?.concat(...offsets.map((offset) => `\x04${list[index + offset]?.source}`));
}

export function matchEntries(messages: Message[], entries: PoEntry[]): (Match | undefined)[] {
  const matches: (Match | undefined)[] = messages.map(() => undefined);
  // Only an entry whose words are still in the game can match here.
  const sources = new Set(messages.map(({ source }) => source));
  const free = new Set(entries.keys().filter((index) => sources.has(entries[index].source)));
  const pair = (key: KeyOf, isSure: (message: Message, rivals: PoEntry[]) => boolean = () => true): void => {
    if (!matches.some((match) => !match)) return;
    // Each list is reversed, so that its first entry can be popped.
    const lists = Map.groupBy([...free].reverse(), (index) => key(entries[index], index, entries));
    lists.delete(undefined);
    const rivals = new Map<number[], PoEntry[]>();
    for (const [index, message] of lists.size > 0 ? messages.entries() : []) {
      const list = matches[index] ? undefined : lists.get(key(message, index, messages));
      if (!list?.length) continue;
      if (!rivals.has(list)) rivals.set(list, differing(list.map((entry) => entries[entry])));
      const entry = list.pop()!;
      matches[index] = { entry, isSure: isSure(message, rivals.get(list)!) };
      free.delete(entry);
    }
  };
  const agree = (_: Message, rivals: PoEntry[]): boolean => rivals.length < 2;
  const shifted = shiftedTwins(messages, entries);
  pair((item) => shifted.size > 0 && shifted.has(twinKey(item)) ? undefined : keyOf(item));
  // A new or a lost twin has renumbered the others, so they are told apart by their neighbours.
  for (const offsets of [[-1, 1], [-1], [1]]) pair(beside(twinKey, ...offsets), agree);
  pair(twinKey, (message) => !shifted.get(twinKey(message)));
  // The line has moved, or its label has another name.
  for (const offsets of [[-1, 1], [-1], [1]]) pair(beside(contentKey, ...offsets));
  pair(contentKey, agree);
  // The words and who says them are the same. A pose, a delay or a condition is not.
  pair((item) => `${homeOf(item)}\x04${item.notes[0]}\x04${item.source}`, agree);
  // The same words have another speaker or place, or come from a file without contexts.
  pair(({ source }) => source, (_, [rival]) => rival.context === undefined);
  return matches;
}

/** One entry for each different translation. */
function differing(entries: PoEntry[]): PoEntry[] {
  return [...new Map(entries.map((entry) => [entry.translation, entry])).values()];
}

/** The lines that their label has more or less often than the file says, and whether their translations differ. */
function shiftedTwins(messages: Message[], entries: PoEntry[]): Map<string, boolean> {
  // Twins are rare, and the words alone rule out most lines quickly.
  const repeated = new Set([messages, entries].flatMap(repeatedSources));
  const mayHaveTwin = ({ source }: Item): boolean => repeated.has(source);
  const now = Map.groupBy(messages.filter(mayHaveTwin), twinKey);
  const shifted = new Map<string, boolean>();
  for (const [key, twins] of Map.groupBy(entries.filter((entry) => !entry.obsolete && mayHaveTwin(entry)), twinKey)) {
    if ((now.get(key) ?? twins).length !== twins.length) shifted.set(key, differing(twins).length > 1);
  }
  return shifted;
}

function repeatedSources(items: Item[]): string[] {
  const met = new Set<string>();
  return items.map(({ source }) => source).filter((source) => met.has(source) || !met.add(source));
}
