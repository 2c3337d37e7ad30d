/** Reads the `storykiln-ignore` comments of a file. */
import type { Position } from "../diagnostics.ts";
import { positionAt, type TextFile } from "../text.ts";
import { CODES } from "./codes.ts";
import { commentsStartingWith } from "./comments.ts";

export const DIRECTIVE = "storykiln-ignore";

/** Words after the list are the author's reason. A code may be copied with the brackets that a finding prints. */
const CODE_LIST = /^:?\s*\[?\w+(?:-\w+)*\]?(?:[\s,]+\[?\w+(?:-\w+)*\]?)*/;

/** A code that an author asks to silence, and where that is written. */
export interface IgnoredCode {
  code: string;
  at: Position;
  /** A plain word after a comma may begin the author's reason. */
  mayBeReason?: true;
}

export interface Directive {
  at: Position;
  codes: IgnoredCode[];
  /** It covers the lines from its own to this one. */
  lastLine: number;
}

export function readDirectives(source: TextFile): Directive[] {
  const comments = commentsStartingWith(DIRECTIVE, source);
  if (comments.length === 0) return [];
  const { file, text } = source;
  const lines = text.split("\n");
  const directives: Directive[] = [];
  /** The last line that each comment on a line of its own covers, by that line. */
  const reach = new Map<number, number>();
  // Going upwards lets a comment reach past the ones that are stacked below it.
  for (const { start, end } of comments.toSorted((a, b) => b.start - a.start)) {
    const [at, close] = [positionAt(source, start), positionAt(source, end)];
    const listStart = text.indexOf(DIRECTIVE, start) + DIRECTIVE.length;
    const [list = ""] = text.slice(listStart, end).match(CODE_LIST) ?? [];
    const words = [...list.matchAll(/[\w-]+/g)];
    const reason = words.findIndex(({ 0: word, index }, at) => at > 0 && !isCode(word, list.slice(0, index)));
    const codes = words.slice(0, reason < 0 ? undefined : reason)
      .map(({ 0: code, index }, order) => {
        const mayBeReason = order > 0 && !code.includes("-");
        return { code, at: positionAt(source, listStart + index), ...mayBeReason && { mayBeReason } };
      });
    // JSX writes a comment in braces.
    const around = lines[at.line - 1].slice(0, at.column - 1) + lines[close.line - 1].slice(close.column - 1);
    if (/^\s*(\{\s*\}\s*)?$/.test(around)) {
      const next = close.line + 1;
      reach.set(at.line, /\.po$/i.test(file) ? endOfPoEntry(lines, at.line) : reach.get(next) ?? next);
    }
    directives.push({ at, codes, lastLine: reach.get(at.line) ?? close.line });
  }
  return directives.reverse();
}

/** Without a comma before it, only one of our codes goes on with the list. */
function isCode(word: string, before: string): boolean {
  return /,[\s[]*$/.test(before) || (word.includes("-") && CODES.has(word));
}

/** Findings point at an entry's `msgstr`, and PO tools move every comment to the top of its entry. */
function endOfPoEntry(lines: string[], line: number): number {
  while (line < lines.length && !/^\s*(#~\s*)?msgstr/.test(lines[line - 1])) line++;
  return line;
}
