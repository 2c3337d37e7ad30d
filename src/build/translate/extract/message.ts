/** A text to translate. Its context and source are its identity in a PO file. */
export interface Message {
  context: string;
  source: string;
  notes: string[];
  /** As `file:line`, from the game folder. */
  references: string[];
  /** Whether the lack of a translation is only a hint. */
  isOptional?: boolean;
  /** Where its translation goes. */
  target:
    | { kind: "line"; chunk: number; label: string; id: string; indices: number[] }
    /** Without a place, it is found by its words. */
    | { kind: "text"; place?: string }
    /** A string that a script stores or hands on. */
    | { kind: "value" }
    /** A text in the marks of maps, which parts it into boxes. */
    | { kind: "boxes"; place?: string; colors?: string[] }
    | { kind: "interface"; key: string };
}

/** Whether a text has words outside its tags and placeholders. */
export function hasWords(text: unknown): text is string {
  return typeof text === "string" && /\p{L}/u.test(text.replace(/%\{[^{}]*\}|<\/[^<>]*>|<[a-z][^<>]*>(?=[^])/gi, ""));
}

/** gettext's tools part references at spaces, unless the file's name stands between these two marks. */
export function referenceTo(file: string, line?: number): string {
  const name = /\s/.test(file) ? `\u2068${file.replace(/\s/g, " ")}\u2069` : file;
  return line === undefined ? name : `${name}:${line}`;
}
