import { ContentError, type Report } from "../../source/diagnostics.ts";
import { findClosingQuote } from "../../source/script_comments.ts";
import { MAX_NESTING, type Node, positionIn, type SourceLine } from "./tree.ts";

const CURLY_QUOTES = /[“”„‘’‚«»]/;
const CONSTANTS = new Map([["true", true], ["false", false], ["undefined", undefined]]);

/** Reads the tokens of a line, nested by their parentheses. A line that cannot be read is reported, and gives none. */
export function parseNodes(source: SourceLine, report: Report): Node[] {
  try {
    return readNodes(source, report);
  } catch (error) {
    report.caught(error);
    return [];
  }
}

function readNodes(source: SourceLine, report: Report): Node[] {
  const text = source.text.replace(/:$/, "");
  const line: Node[] = [];
  const open: Extract<Node, { kind: "call" }>[] = [];
  const start = /\S/g;
  for (let found = start.exec(text); found; found = start.exec(text)) {
    const offset = found.index;
    const siblings = open.at(-1)?.nodes ?? line;
    if (found[0] === "(") {
      if (open.length === MAX_NESTING) throw fault(source, offset, `Parentheses may nest ${MAX_NESTING} deep at most.`);
      open.push({ kind: "call", nodes: [], offset });
      siblings.push(open.at(-1)!);
    } else if (found[0] === ")") {
      if (open.pop()) continue;
      // Both faults of parentheses are mended as narrat mends them, so that a lenient build plays alike.
      report.error(positionIn(source, offset), "syntax", 'This ")" closes nothing.');
      break;
    } else {
      const [node, end] = readString(source, text, offset) ?? readWord(source, text, offset);
      if (node) siblings.push(node);
      start.lastIndex = end;
    }
  }
  if (open.length > 0) report.error(positionIn(source, open.at(-1)!.offset), "syntax", 'This "(" is never closed.');
  return line;
}

function readString(source: SourceLine, text: string, offset: number): [Node, number] | undefined {
  const quote = text[offset];
  if (quote !== '"' && quote !== "'") return undefined;
  let end = findClosingQuote(text, quote, offset + 1);
  // A string that ends in a backslash has only an escaped quote to close it.
  if (end === -1 && text.endsWith(`\\${quote}`)) end = text.length - 1;
  if (end !== -1) {
    return [{ kind: "string", value: text.slice(offset + 1, end).replaceAll("\\", ""), offset }, end + 1];
  }
  const curly = [...text.slice(offset).matchAll(/[“”‘’]/g)].at(-1);
  if (curly && /^:?(\s+if\b.*)?$/.test(text.slice(offset + curly.index + 1))) {
    throw curlyQuoteFault(source, offset + curly.index);
  }
  throw fault(source, offset, `This string is never closed: its ending ${quote} is missing.`);
}

function readWord(source: SourceLine, text: string, offset: number): [Node | undefined, number] {
  if (CURLY_QUOTES.test(text[offset])) throw curlyQuoteFault(source, offset);
  let end = offset + 1;
  while (end < text.length && !/[\s()"]/.test(text[end])) {
    if (text[end] === "'" && text.includes("'", end + 1)) break;
    end++;
  }
  let word = text.slice(offset, end);
  // narrat also drops a colon before a string, as in `success: "You pass"`.
  if (word.endsWith(":") && /^\s*["']/.test(text.slice(end))) word = word.slice(0, -1);
  return [word ? toNode(word, offset) : undefined, end];
}

function toNode(word: string, offset: number): Node {
  if (CONSTANTS.has(word)) return { kind: "constant", value: CONSTANTS.get(word), offset };
  if (word[0] === "$") return { kind: "variable", value: word.slice(1), offset };
  const number = Number(word);
  return Number.isNaN(number) ? { kind: "word", value: word, offset } : { kind: "constant", value: number, offset };
}

function fault(source: SourceLine, offset: number, message: string): ContentError {
  return new ContentError(positionIn(source, offset), "syntax", message);
}

function curlyQuoteFault(source: SourceLine, offset: number): ContentError {
  const message = `The curly quote ${source.text[offset]} cannot start or end a string. Use the straight quote " here.`;
  return new ContentError(positionIn(source, offset), "curly-quotes", message);
}
