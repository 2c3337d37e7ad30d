/** Which lines have run. */
import type { Label } from "../../format/program.ts";
import { placeIn } from "../program/listing.ts";

/** Lines of one label that follow each other, and that never ran. */
export interface Unreached {
  file: string;
  line: number;
  lastLine: number;
  label: string;
}

export class Coverage {
  readonly #starts = new Map<string, number>();
  readonly #ran: Uint8Array;
  /** How many lines have run, those that the compiler added included. */
  count = 0;

  constructor(readonly labels: Label[]) {
    let total = 0;
    for (const { name, lines } of labels) {
      this.#starts.set(name, total);
      total += lines.length;
    }
    this.#ran = new Uint8Array(total);
  }

  /** Gives the line's number within the whole story. */
  note(label: string, line: number): number {
    const number = this.#starts.get(label)! + line;
    this.count += 1 - this.#ran[number];
    this.#ran[number] = 1;
    return number;
  }

  has(label: string, line: number): boolean {
    return this.#ran[this.#starts.get(label)! + line] === 1;
  }

  /** Counts only the lines that an author wrote. */
  summary(): { total: number; reached: number; unreached: Unreached[] } {
    let [total, reached] = [0, 0];
    const unreached: Unreached[] = [];
    for (const label of this.labels) {
      let open: Unreached | undefined;
      label.lines.forEach(([id], index) => {
        if (!id) return;
        total++;
        const { file, line } = placeIn(label, index);
        if (this.has(label.name, index)) {
          reached++;
          open = undefined;
        } else if (open) open.lastLine = line;
        else unreached.push(open = { file, line, lastLine: line, label: label.name });
      });
    }
    return { total, reached, unreached };
  }
}
