import { type Expression, type Line, TEMPLATE, VARIABLE } from "../../../format/program.ts";
import { isWord, startOfStatement, type Statement } from "../syntax/tree.ts";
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

  /**
   * Adds a line that fails for each source line with an error: in these statements, or reported from the index `since`
   * on. So a player who gets there is told, and a playtest can meet it.
   */
  addFaults(statements: Statement[], since: number): void {
    const { report, keywords } = this.context;
    if (report.diagnostics.length === since && !statements.some(({ faults }) => faults)) return;
    const errors = [...statements.flatMap(({ faults }) => faults ?? []), ...report.errorsSince(since)];
    // A playtest must know that the story was meant to go on elsewhere: by this jump, or by what cannot be read.
    const mayLeave = statements.some(({ nodes }) => nodes.length === 0 || isWord(nodes[0], "jump"));
    for (const [line, [{ message }]] of Map.groupBy(errors, ({ line }) => line)) {
      this.lines.push(["", line - this.labelLine, "#fault", message, mayLeave]);
      keywords.add("#fault");
    }
  }

  /** Reports a statement's wrong shape, and adds its fault. */
  refuse(statement: Statement, message: string): void {
    const { report } = this.context;
    const since = report.diagnostics.length;
    report.error(startOfStatement(statement), "syntax", message);
    this.addFaults([], since);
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
