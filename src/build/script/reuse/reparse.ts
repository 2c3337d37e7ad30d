/** Parses only the labels around an edit, so that a story in one long file is as quick to change as any other. */
import { Report } from "../../source/diagnostics.ts";
import type { TextFile } from "../../source/text.ts";
import { parseScript } from "../syntax/parse.ts";
import type { LabelSource } from "../syntax/tree.ts";

/** With tabs or continued lines, what a line means can depend on lines far from it. */
const FAR_REACHING = /\t|\\\s*$/m;

/**
 * The labels of `script`, given those of its `old` text, which had no faults. The untouched ones are the same objects.
 * It gives nothing if the whole file must be parsed.
 */
export function reparse(script: TextFile, old: { text: string; labels: LabelSource[] }): LabelSource[] | undefined {
  if (FAR_REACHING.test(script.text) || FAR_REACHING.test(old.text)) return undefined;
  const [before, lines] = [old.text.split("\n"), script.text.split("\n")];
  let [first, last] = [0, lines.length - 1];
  while (first < lines.length && before[first] === lines[first]) first++;
  // Lines that have come or gone move all those after them.
  while (before.length === lines.length && last > first && before[last] === lines[last]) last--;
  const starts = old.labels.map(({ at }) => at.line - 1);
  const from = starts.findLastIndex((start) => start < first);
  const to = before.length === lines.length ? starts.findIndex((start) => start > last) : -1;
  if (from < 0) return undefined;
  // The first label is always read, since it sets the file's indentation.
  const isRead = (index: number): boolean =>
    (from > 0 && index < starts[1]) || ((from === 0 || index >= starts[from]) && (to < 0 || index < starts[to]));
  const report = new Report();
  const text = lines.map((line, index) => isRead(index) ? line : "").join("\n");
  const read = parseScript({ ...script, text }, report);
  const widthOf = ({ block }: LabelSource): number => block[0].source.text.search(/\S/);
  if (report.diagnostics.length > 0 || widthOf(read[0]) !== widthOf(old.labels[0])) return undefined;
  return [...old.labels.slice(0, from), ...read.slice(from > 0 ? 1 : 0), ...to < 0 ? [] : old.labels.slice(to)];
}
