/** One message of a PO file. */
export interface PoEntry {
  context?: string;
  source: string;
  translation: string;
  /** The translator's own comments. */
  comments: string[];
  /** What the translator is told of the text, such as its speaker. */
  notes: string[];
  references: string[];
  flags: string[];
  /** The source that a fuzzy translation was made for. */
  previous?: string;
  /** Storykiln writes no plurals, and keeps those that it finds. `translation` is the first form. */
  plural?: { source: string; moreForms: string[] };
  obsolete: boolean;
  /** Where its `msgstr` was read. */
  line: number;
}

export function newEntry(fields: Partial<PoEntry> = {}): PoEntry {
  const lists = { comments: [], notes: [], references: [], flags: [] };
  return { source: "", translation: "", ...lists, obsolete: false, line: 1, ...fields };
}

/** What no two entries of a file may share. */
export function keyOf({ context, source }: Pick<PoEntry, "context" | "source">): string {
  return context === undefined ? source : `${context}\x04${source}`;
}

export const isHeader = (entry: PoEntry): boolean => keyOf(entry) === "" && !entry.obsolete;
export const isFuzzy = ({ flags }: PoEntry): boolean => flags.includes("fuzzy");

/** What a backslash and this letter stand for in a string. */
export const ESCAPES: Readonly<Record<string, string>> = {
  "n": "\n",
  "t": "\t",
  "r": "\r",
  "a": "\x07",
  "b": "\b",
  "f": "\f",
  "v": "\v",
  '"': '"',
  "\\": "\\",
};
