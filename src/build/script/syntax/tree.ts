/** A script as it was written, with the places that diagnostics need. */
import type { Diagnostic, Position } from "../../source/diagnostics.ts";

/** How deep parentheses, blocks and the steps of a variable's path may nest. */
export const MAX_NESTING = 200;

/** A line without its comment, joined with the lines that continue it. */
export interface SourceLine {
  file: string;
  line: number;
  /** With its indentation. */
  text: string;
  /** Where in `text` each continuing line starts. */
  continuations?: { offset: number; line: number }[];
}

/** `offset` is where the node starts in its line's text. */
export type Node =
  | { kind: "word" | "string"; value: string; offset: number }
  /** `value` is the path, without the `$`. */
  | { kind: "variable"; value: string; offset: number }
  | { kind: "constant"; value: number | boolean | undefined; offset: number }
  | { kind: "call"; nodes: Node[]; offset: number };

export interface Statement {
  source: SourceLine;
  /** Empty if the line could not be read, which has been reported. */
  nodes: Node[];
  block: Statement[];
  /** The errors in its quotes, parentheses and indentation. */
  faults?: Diagnostic[];
}

export interface LabelSource {
  name: string;
  params: string[];
  at: Position;
  block: Statement[];
}

export function positionIn({ file, line, continuations }: SourceLine, offset: number): Position {
  let [low, high] = [0, continuations?.length ?? 0];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (continuations![middle].offset <= offset) low = middle + 1;
    else high = middle;
  }
  const part = continuations?.[low - 1];
  return { file, line: part?.line ?? line, column: offset - (part?.offset ?? 0) + 1 };
}

/** Where a statement's first token is. */
export function startOfStatement({ source }: Statement): Position {
  return positionIn(source, source.text.search(/\S/));
}

export function isWord(node: Node | undefined, word: string): boolean {
  return node?.kind === "word" && node.value === word;
}

/** The text of a word, or of a string that has no `%{…}`. */
export function literalText(node: Node | undefined): string | undefined {
  if (node?.kind === "word" || (node?.kind === "string" && !node.value.includes("%{"))) return node.value;
}
