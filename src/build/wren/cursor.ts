import { ContentError, type Position, type Report } from "../source/diagnostics.ts";
import { adviceAt } from "./advice.ts";
import type { Token } from "./lexer.ts";

/** After so many faults in a file, the rest would mostly follow from them. */
export const MAX_FAULTS = 50;

/** Blocks, brackets and chained operators all nest in the JavaScript, which engines parse by recursion. */
export const MAX_DEPTH = 400;

const DESCRIPTIONS: Record<string, string> = {
  "<line>": "the end of the line",
  "<end>": "the end of the file",
  "<string>": "a string",
  "<head>": "a string",
  "<middle>": '")"',
  "<tail>": '")"',
};

/** Walks the tokens of a file, and finds its feet again after a syntax error. */
export class Cursor {
  /** Whether a syntax error made it skip something. */
  skipped = false;
  #index = 0;
  #faults = 0;
  #depth = 0;
  #deepest = 0;

  constructor(readonly tokens: Token[], readonly report: Report) {}

  get next(): Token {
    return this.peek(0);
  }

  peek(ahead: number): Token {
    return this.tokens[this.#index + ahead] ?? this.tokens.at(-1)!;
  }

  sees(...kinds: string[]): boolean {
    return kinds.includes(this.next.kind);
  }

  take(): Token {
    return this.sees("<end>") ? this.next : this.tokens[this.#index++];
  }

  accept(kind: string): Token | undefined {
    return this.next.kind === kind ? this.take() : undefined;
  }

  expect(kind: string, wanted: string): Token {
    return this.accept(kind) ?? this.unexpected(wanted);
  }

  unexpected(wanted: string, advice = adviceAt(this.peek(-1), this.next)): never {
    const { kind, text } = this.next;
    throw new ContentError(
      this.next,
      "syntax",
      `Expected ${wanted}, but found ${DESCRIPTIONS[kind] ?? `"${text}"`}.${advice}`,
    );
  }

  skipLines(): boolean {
    const start = this.#index;
    while (this.accept("<line>"));
    return this.#index > start;
  }

  /** A line that starts with a dot goes on with the one before. */
  allowLineBeforeDot(): void {
    if (this.sees("<line>") && this.peek(1).kind === ".") this.take();
  }

  /** Items with commas between them, each of which may start a new line. */
  list<Item>(item: () => Item, end?: string): Item[] {
    const items: Item[] = [];
    do {
      this.skipLines();
      if (end && this.sees(end)) break;
      items.push(item());
    } while (this.accept(","));
    return items;
  }

  error(at: Position, code: string, message: string): void {
    if (this.#faults++ < MAX_FAULTS) this.report.error(at, code, message);
  }

  nested<Result>(parse: () => Result): Result {
    const deepest = this.#deepest;
    this.#deepest = this.#depth++;
    try {
      this.deepen();
      return parse();
    } finally {
      this.#depth--;
      this.#deepest = Math.max(deepest, this.#deepest);
    }
  }

  /** Notes that all of the innermost `nested` so far goes one level down, as the left side of an operator does. */
  deepen(): void {
    if (++this.#deepest <= MAX_DEPTH) return;
    const message = `This code is nested or chained more than ${MAX_DEPTH} deep. Split it up.`;
    throw new ContentError(this.next, "too-deep", message);
  }

  /** Parses a statement or method. If it is faulty, reports that and skips to its end. */
  recovering(parse: () => string): string {
    const start = this.#index;
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      // The lexer has reported its own faults, and the end of the file is only news if nothing was skipped.
      if (!this.sees("<fault>") && !(this.skipped && this.sees("<end>"))) {
        this.error(error.at, error.code, error.message);
      }
      this.skipped = true;
      this.#deepest = this.#depth;
      if (error.code === "too-deep" || this.#faults >= MAX_FAULTS) this.#index = this.tokens.length - 1;
      else this.#skipStatement(start);
      return "";
    }
  }

  #skipStatement(start: number): void {
    const fault = Math.max(this.#index, start + 1);
    let [braces, brackets] = [0, 0];
    for (this.#index = start; !this.sees("<end>"); this.take()) {
      if (this.#index >= fault && braces <= 0) {
        if (this.sees("}") && this.peek(-1).kind === "<line>") break;
        // A bracket that is never closed must not swallow the file.
        const goesOn = brackets > 0 && (this.peek(-1).kind === "," || [")", "]"].includes(this.peek(1).kind));
        if (this.sees("<line>") && !goesOn && this.peek(1).kind !== "{") break;
      }
      braces += +this.sees("{") - +this.sees("}");
      brackets += +this.sees("(", "[") - +this.sees(")", "]");
    }
    this.skipLines();
  }
}
