import { Composer, type CST, Lexer, LineCounter, type ParsedNode, Parser, type YAMLError } from "yaml";
import { ContentError, type Position, type Report } from "../diagnostics.ts";
import type { TextFile } from "../text.ts";

/** How deep lists and mappings may lie within each other. */
export const MAX_DATA_DEPTH = 200;

export const ODD_SPACE_MESSAGE = "This is a no-break or full-width space. Replace it with an ordinary one.";

/** How far into a faulty line its cause is sought. */
const SEARCHED_COLUMNS = 2000;

/** Faults that end with their line. */
const LOCAL_ERRORS = ["BLOCK_AS_IMPLICIT_KEY", "BAD_SCALAR_START", "BAD_DQ_ESCAPE"];
const MAX_SYNTAX_ERRORS = 50;

export interface Syntax {
  root: ParsedNode | null;
  isJson: boolean;
  text: string;
  at(offset: number): Position;
}

export function tooDeep(at: Position): ContentError {
  return new ContentError(at, "too-deep", `The data is nested more than ${MAX_DATA_DEPTH} levels deep.`);
}

export function curlyQuoteMessage(quote: string): string {
  return `The curly quote ${quote} does not delimit text. Use straight quotes (" or ').`;
}

/** Parses YAML or JSON. Throws the first syntax error, and reports the later ones that cannot follow from it. */
export function parseSyntax({ file, text }: TextFile, report: Report): Syntax {
  const isJson = /\.json$/i.test(file);
  const lines = new LineCounter();
  const at = (offset: number): Position => {
    const { line, col } = lines.linePos(offset);
    return { file, line, column: col };
  };
  // The library's own search for duplicate keys takes quadratic time.
  const composer = new Composer({ schema: isJson ? "json" : "core", uniqueKeys: false, resolveKnownTags: false });
  const [first, ...others] = composer.compose(tokenise(text, lines, at), true, text.length);
  if (first.errors.length > 0) {
    const [error, ...later] = separateErrors(first.errors, at).map((found) => {
      const [offset, message] = explain(found, text, isJson);
      return new ContentError(at(offset), "syntax", message);
    });
    for (const other of later) report.caught(other);
    throw error;
  }
  const second = others.find(({ contents }) => contents && contents.range[1] > contents.range[0]);
  if (second) {
    throw new ContentError(at(second.range[0]), "syntax", 'A second document starts here. Remove the "---".');
  }
  return { root: first.contents, isJson, text, at };
}

/** One error a line, up to the first after which the parser may have lost its way. */
function separateErrors(errors: YAMLError[], at: Syntax["at"]): YAMLError[] {
  const byLine = Map.groupBy(errors.toSorted((a, b) => a.pos[0] - b.pos[0]), ({ pos }) => at(pos[0]).line);
  const lines = [...byLine.values()].slice(0, MAX_SYNTAX_ERRORS);
  const last = lines.findIndex((found) => found.some(({ code }) => !LOCAL_ERRORS.includes(code)));
  return lines.slice(0, last === -1 ? undefined : last + 1).map(([error]) => error);
}

/** Watches the depth while reading, because the next stage recurses. */
function* tokenise(text: string, lines: LineCounter, at: Syntax["at"]): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    const { offset } = parser;
    yield* parser.next(lexeme);
    // The stack also holds the document and a scalar.
    if (parser.stack.length > MAX_DATA_DEPTH + 2) throw tooDeep(at(offset));
  }
  yield* parser.end();
}

function explain({ code, message, pos: [offset] }: YAMLError, text: string, isJson: boolean): [number, string] {
  if (code === "TAB_AS_INDENT") return [offset, "This line is indented with a tab. YAML allows only spaces there."];
  const lineStart = text.slice(0, offset).lastIndexOf("\n") + 1;
  const [line] = text.slice(lineStart).split("\n", 1);
  if (line.startsWith("```")) return [lineStart, "A Markdown fence (```) is not part of the data. Remove the line."];
  const space = /(?<=^ *|:)[\u00a0\u3000]/.exec(line.slice(0, SEARCHED_COLUMNS));
  if (space) return [lineStart + space.index, ODD_SPACE_MESSAGE];
  const curly = /(?<=^\s*|[:,\-[{]\s*)[“”„‘’]|[“”’](?=\s*[,:]?\s*$)/.exec(line.slice(0, SEARCHED_COLUMNS));
  if (curly) return [lineStart + curly.index, curlyQuoteMessage(curly[0])];
  if (!isJson && (code === "MULTILINE_IMPLICIT_KEY" || message.startsWith("Implicit map keys"))) {
    if (/^\s*[\w-]+:\S/.test(line)) return [offset, "A space must follow the colon of a key."];
    if (/^\s*[^\s:]+(\s[^:]*)?$/.test(line)) return [offset, 'This line lacks a colon. Write "key:" or "key: value".'];
  }
  const hint = code === "BLOCK_AS_IMPLICIT_KEY"
    ? ' Check the indentation, and put text that holds ": " in quotes.'
    : code === "BAD_SCALAR_START"
    ? " Put the text in quotes."
    : "";
  return [offset, `This is not valid ${isJson ? "JSON" : "YAML"}: ${message}.${hint}`];
}
