/** Recovers the blocks of a label from its flattened lines. */
import type { Label, Line } from "../../format/program.ts";

/** Each list has one entry for each line. A statement is a plain line, a whole `choice`, or an `if` with all its branches. */
export interface Outline {
  /** The index of the `if`, `elseif`, `else`, option or outcome whose block holds the line, or -1. */
  header: number[];
  /** The index at which the line's statement starts. */
  start: number[];
  /** The index after the line's statement. */
  end: number[];
}

const outlines = new WeakMap<Line[], Outline>();

export function isOption(keyword: string): boolean {
  return keyword === "#option" || keyword === "#roll_option";
}

export function outlineOf({ lines }: Pick<Label, "lines">): Outline {
  if (!outlines.has(lines)) outlines.set(lines, findOutline(lines));
  return outlines.get(lines)!;
}

/** The headers of all the blocks around a line, innermost first. */
export function headersAround({ header }: Outline, index: number): number[] {
  const headers: number[] = [];
  for (let at = header[index] ?? -1; at >= 0; at = header[at]) headers.push(at);
  return headers;
}

/** The option lines of the choice whose prompt is at this index. */
export function optionsOf({ lines }: Pick<Label, "lines">, prompt: number): Line[] {
  const options: Line[] = [];
  for (let at = lines[prompt - 1][3] as number; at !== prompt; at = lines[at].at(-1) as number) options.push(lines[at]);
  return options;
}

function findOutline(lines: Line[]): Outline {
  const { header, start, end }: Outline = { header: [], start: [], end: [] };
  const open: { header: number; end: number }[] = [];
  lines.forEach((line, index) => {
    while (open.length > 0 && open.at(-1)!.end <= index) open.pop();
    const around = open.at(-1);
    const keyword = line[2];
    header[index] = around?.header ?? -1;
    // An earlier branch of the same statement has filled these in already.
    start[index] ??= index;
    end[index] ??= index + 1;
    const goesOnAt = (next: number): void => void ([start[next], end[next]] = [start[index], end[index]]);
    if (keyword === "#choice") {
      // Its prompt follows, and then a branch past all the options.
      end[index] = lines[index + 2][3] as number;
      goesOnAt(index + 1);
      goesOnAt(line[3] as number);
    } else if (isOption(keyword)) {
      const next = line.at(-1) as number;
      if (next > index) goesOnAt(next);
      open.push({ header: index, end: next > index ? next : end[index] });
    } else if (keyword === "#if" && lines[header[index]]?.[2] === "#roll_option") {
      // The outcomes of a roll belong to its choice. Success comes first, and failure fills the rest of the option.
      [start[index], end[index]] = [start[around!.header], end[around!.header]];
      open.push({ header: index, end: index === around!.header + 1 ? line[4] as number : around!.end });
    } else if (keyword === "#if") {
      const [next, last] = line.slice(4) as [number, number | undefined];
      end[index] = last ?? next;
      if (last !== undefined) goesOnAt(next);
      open.push({ header: index, end: next });
    }
  });
  return { header, start, end };
}
