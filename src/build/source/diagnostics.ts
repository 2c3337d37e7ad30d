/** A place in a file. Lines and columns count from 1. */
export interface Position {
  /** An absolute path. */
  file: string;
  line: number;
  column: number;
}

export type Severity = "error" | "warning" | "hint";

export interface Diagnostic extends Position {
  severity: Severity;
  /** The severity that it was reported with, if the strictness has changed it. */
  original?: Severity;
  /** A stable name for the kind of fault, such as `unknown-label`. */
  code: string;
  message: string;
}

/** `strict` makes warnings errors; `lenient` makes errors warnings, and the faulty part is skipped. */
export type Strictness = "strict" | "normal" | "lenient";

/** Whether a finding is an error by its nature, whatever the strictness has made of it. */
export function isRealError({ severity, original = severity }: Diagnostic): boolean {
  return original === "error";
}

/** The position for a fault that concerns a whole file. */
export function startOf(file: string): Position {
  return { file, line: 1, column: 1 };
}

/** A fault in content that ends the work on one file. It is shown as a diagnostic, without a stack trace. */
export class ContentError extends Error {
  constructor(readonly at: Position, readonly code: string, message: string) {
    super(message);
  }
}

/** A message quotes what it is about, which may be megabytes. */
const LONGEST_MESSAGE = 1000;

/** Gathers the findings of one run. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  readonly #seen = new Set<string>();

  constructor(readonly strictness: Strictness = "normal") {}

  /** Something that cannot run. The caller leaves it out and goes on, so that one run finds everything. */
  error(at: Position, code: string, message: string): void {
    this.#add(this.strictness === "lenient" ? "warning" : "error", at, code, message, "error");
  }

  /** Something that can run but looks wrong. */
  warn(at: Position, code: string, message: string): void {
    this.#add(this.strictness === "strict" ? "error" : "warning", at, code, message, "warning");
  }

  /** Something that may be meant. It never fails a run, whatever the strictness. */
  hint(at: Position, code: string, message: string): void {
    this.#add("hint", at, code, message);
  }

  /** An error that leaves nothing to go on with, so that leniency does not apply. */
  fatal(at: Position, code: string, message: string): void {
    this.#add("error", at, code, message);
  }

  /** Records a caught `ContentError`. Anything else is a fault of Storykiln, and is thrown again. */
  caught(error: unknown): void {
    if (!(error instanceof ContentError)) throw error;
    this.error(error.at, error.code, error.message);
  }

  /** Does work that a `ContentError` ends. Nothing is left to go on with then, so leniency does not apply. */
  async attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      this.fatal(error.at, error.code, error.message);
    }
  }

  /** Takes over the findings of another report of the same strictness. */
  adopt(diagnostics: Diagnostic[]): void {
    for (const found of diagnostics) this.#add(found.severity, found, found.code, found.message, found.original);
  }

  /** The errors among the findings from this index on, whatever the strictness has made of them. */
  errorsSince(index: number): Diagnostic[] {
    return this.diagnostics.slice(index).filter(isRealError);
  }

  remove(unwanted: ReadonlySet<Diagnostic>): void {
    if (unwanted.size === 0) return;
    for (const found of this.diagnostics.splice(0)) if (!unwanted.has(found)) this.diagnostics.push(found);
  }

  /**
   * Whether the run fails whatever is silenced. Inside a stage, ask this and not `failed` before leaving work undone:
   * a warning that `strict` has made an error is silenced only when the stage ends.
   */
  get isBroken(): boolean {
    return this.diagnostics.some((found) => found.severity === "error" && isRealError(found));
  }

  get failed(): boolean {
    return this.diagnostics.some(({ severity }) => severity === "error");
  }

  #add(severity: Severity, { file, line, column }: Position, code: string, message: string, original = severity): void {
    if (message.length > LONGEST_MESSAGE) {
      message = `${message.slice(0, LONGEST_MESSAGE / 2)}…${message.slice(-LONGEST_MESSAGE / 2)}`;
    }
    const key = `${file}:${line}:${column}:${message}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.diagnostics.push({ severity, file, line, column, code, message, ...original !== severity && { original } });
  }
}
