import { type Expression, type Line, TEMPLATE, VARIABLE } from "../../../format/program.ts";
import type { Statement } from "../syntax/tree.ts";
import type { LabelContext } from "./context.ts";
import type { Compiled } from "./expression.ts";
import { contentOf, hashText } from "./hash.ts";

/** Collects the lines of one label, and gives each its id. */
export class LineWriter {
  readonly lines: Line[] = [];
  readonly #occurrences = new Map<string, number>();

  constructor(readonly labelLine: number, readonly context: LabelContext) {}

  /** The index that the next line will have. */
  get next(): number {
    return this.lines.length;
  }

  /** Adds a line, to which a branch's target can be pushed later. Without a statement it has no id. */
  add(statement: Statement | undefined, compiled: Compiled): Line {
    const offset = statement ? statement.source.line - this.labelLine : this.lines.at(-1)?.[1] ?? 0;
    const line: Line = [statement ? this.#idOf(statement) : "", offset, ...compiled];
    this.#noteKeywords(compiled);
    this.lines.push(line);
    return line;
  }

  #idOf({ nodes }: Statement): string {
    const hash = hashText(contentOf(nodes));
    const occurrence = (this.#occurrences.get(hash) ?? 0) + 1;
    this.#occurrences.set(hash, occurrence);
    return occurrence === 1 ? hash : hash + occurrence;
  }

  #noteKeywords(expression: Expression): void {
    if (!Array.isArray(expression) || expression[0] === VARIABLE || expression[0] === TEMPLATE) return;
    this.context.keywords.add(expression[0]);
    for (const argument of expression) this.#noteKeywords(argument);
  }
}
