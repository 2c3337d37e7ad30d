/** Finds the comments of a file by the syntax of its kind, so that the same words in a string are not taken for one. */
import { extname } from "node:path";
import { Lexer } from "yaml";
import { parseCode } from "../javascript/parse.ts";
import { SCRIPT_FILE } from "../layout/files.ts";
import { cutComment } from "../script_comments.ts";
import type { TextFile } from "../text.ts";

/** A comment with its marks, as offsets in the text. */
export interface Comment {
  start: number;
  end: number;
}

// Each pattern also matches the things that could hide a comment's mark, and captures only the comments.
const CSS = /(\/\*[^]*?\*\/)|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|url\([^"')]*\)/g;
const MARKUP = /(<!--[^]*?-->)|<!\[CDATA\[[^]*?\]\]>|<\w(?:"[^"]*"|'[^']*'|[^<>"'])*>/g;
const MARKDOWN = /(<!--[^]*?-->)|\\.|^[ \t]*(`{3,}|~{3,})[^`\n]*\n[^]*?^[ \t]*\2|(`+)(?:.|\n(?!\n))*?\3/gm;
const PO = /^[ \t]*(#.*)/gm;
const RULES_LIST = /^[ \t]*((?:#|\/\/).*)/gm;

const FRONT_MATTER = /^---[ \t]*\n(?:.*\n)*?---[ \t]*(?:\n|$)/;

/** The comments that start with `word`. A kind of file that has no comments, such as JSON, gives none. */
export function commentsStartingWith(word: string, source: TextFile): Comment[] {
  const { text } = source;
  if (!text.includes(word)) return [];
  const opening = new RegExp(`^(?:#+|//+|/\\*+|<!--)\\s*${word}(?![\\w-])`);
  return commentsIn(source).filter(({ start, end }) => opening.test(text.slice(start, end)));
}

function commentsIn({ file, text }: TextFile): Comment[] {
  const extension = extname(file).toLowerCase();
  if (SCRIPT_FILE.test(file)) return inScript(text);
  if (/^\.ya?ml$/.test(extension)) return inYaml(text);
  if (extension === ".css") return captured(CSS, text);
  if (extension === ".wren") return inWren(text);
  if (extension === ".po") return captured(PO, text);
  if (extension === ".txt") return captured(RULES_LIST, text);
  if (/^\.(md|markdown)$/.test(extension)) return inPage(MARKDOWN, text);
  // Both a Tiled tileset and TypeScript with JSX end in ".tsx".
  const isTileset = extension === ".tsx" && /^\s*</.test(text);
  if (isTileset || /^\.(tmx|tx|xml|svg|html?|vto|njk)$/.test(extension)) return inPage(MARKUP, text);
  return /^\.[cm]?[jt]sx?$/.test(extension) ? inJavaScript(text) : [];
}

function captured(pattern: RegExp, text: string, offset = 0): Comment[] {
  return [...text.matchAll(pattern)].filter(([, comment]) => comment).map(({ 0: whole, 1: comment, index }) => {
    const end = offset + index + whole.length;
    return { start: end - comment.length, end };
  });
}

function inPage(pattern: RegExp, text: string): Comment[] {
  const [frontMatter = ""] = text.match(FRONT_MATTER) ?? [];
  return [...inYaml(frontMatter), ...captured(pattern, text.slice(frontMatter.length), frontMatter.length)];
}

function inScript(text: string): Comment[] {
  const comments: Comment[] = [];
  let openQuote: string | undefined;
  let lineStart = 0;
  for (const line of text.split("\n")) {
    const isContinued = line.trimEnd().endsWith("\\");
    let code = "";
    if (!/^\s*(\/\/|$)/.test(line)) {
      const cut = cutComment(line, openQuote, isContinued);
      [code, openQuote] = [cut.code, isContinued ? cut.quote : undefined];
    }
    const start = line.indexOf("//", code.length);
    if (start !== -1) comments.push({ start: lineStart + start, end: lineStart + line.length });
    lineStart += line.length + 1;
  }
  return comments;
}

function inYaml(text: string): Comment[] {
  const comments: Comment[] = [];
  let [start, isScalar] = [0, false];
  for (const token of new Lexer().lex(text)) {
    if (token[0] === "#" && !isScalar) comments.push({ start, end: start + token.length });
    // The lexer adds markers that are not in the text. One of them comes before each plain or block scalar.
    isScalar = token === "\x1f";
    if (text.startsWith(token, start)) start += token.length;
  }
  return comments;
}

/** Wren's block comments nest, and its strings hold code between `%(` and `)`. */
function inWren(text: string): Comment[] {
  const comments: Comment[] = [];
  const tokens = { code: /\/\/.*|\/\*|"""[^]*?"""|["()]/g, string: /\\[^]|%\(|"/g, comment: /\/\*|\*\//g };
  const open: { kind: keyof typeof tokens; start: number }[] = [];
  for (let at = 0;;) {
    const kind = open.at(-1)?.kind ?? "code";
    tokens[kind].lastIndex = at;
    const match = tokens[kind].exec(text);
    if (!match) return comments;
    const { 0: token, index: start } = match;
    at = start + token.length;
    if (token.startsWith("//")) comments.push({ start, end: at });
    else if (token === "/*") open.push({ kind: "comment", start });
    else if (token === "*/") comments.push({ start: open.pop()!.start, end: at });
    else if (token === "(" || token === "%(") open.push({ kind: "code", start });
    else if (token === '"' && kind === "code") open.push({ kind: "string", start });
    else if (token === '"' || token === ")") open.pop();
  }
}

function inJavaScript(text: string): Comment[] {
  return parseCode(text).comments.map(({ start, end }) => ({ start: start!, end: end! }));
}
