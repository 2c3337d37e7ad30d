/** Reads PO files by hand, because each finding needs its entry's line, which gettext-parser does not keep. */
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { ContentError, Report } from "../../source/diagnostics.ts";
import { decodeText, readText, type TextFile } from "../../source/text.ts";
import { ESCAPES, keyOf, newEntry, type PoEntry } from "./entry.ts";

const STATEMENT = /^(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)?\s*(".*)$/s;

/** What must come right before each keyword. */
const FOLLOWS: Record<string, RegExp> = {
  msgctxt: /^$/,
  msgid: /^(|msgctxt)$/,
  msgid_plural: /^msgid$/,
  msgstr: /^msgid$/,
  form: /^(msgid_plural|msgstr\[)/,
};

/** Throws a `ContentError` for a file that cannot be read whole. */
export function readPo(file: string, report: Report): PoEntry[] {
  const guessed = new Report(report.strictness);
  const { text } = readText(file, guessed);
  const declared = guessed.diagnostics.length > 0 ? inDeclaredCharset(file, text) : undefined;
  if (declared === undefined) report.adopt(guessed.diagnostics);
  return parsePo({ file, text: declared ?? text });
}

function inDeclaredCharset(file: string, guessedText: string): string | undefined {
  const charset = guessedText.match(/Content-Type:.*charset=([\w-]+)/i)?.[1] ?? "utf-8";
  const bytes = readFileSync(file);
  try {
    const text = isUtf8(bytes) ? undefined : new TextDecoder(charset, { fatal: true }).decode(bytes);
    return text && decodeText(new TextEncoder().encode(text), file, new Report());
  } catch {
    return undefined;
  }
}

export function parsePo({ file, text }: TextFile): PoEntry[] {
  const entries: PoEntry[] = [];
  const lineOfKey = new Map<string, number>();
  let [entry, keyword, previousKeyword, line] = [newEntry(), "", "", 0];
  const fail = (message: string, at = line): never => {
    throw new ContentError({ file, line: at, column: 1 }, "po-syntax", message);
  };
  const finish = (): void => {
    if (!keyword.startsWith("msgstr")) fail('This entry has no "msgstr".', entry.line);
    const earlier = entry.obsolete ? undefined : lineOfKey.get(keyOf(entry));
    if (earlier) fail(`This entry repeats the one at line ${earlier}. Remove one of them.`, entry.line);
    if (!entry.obsolete) lineOfKey.set(keyOf(entry), entry.line);
    entries.push(entry);
    [entry, keyword, previousKeyword] = [newEntry(), "", ""];
  };
  for (const written of text.split("\n")) {
    line++;
    const obsolete = written.startsWith("#~");
    const content = (obsolete ? written.replace(/^#~(?=\|)/, "#").replace(/^#~/, "") : written).trim();
    if (!content) continue;
    if (content[0] === "#") {
      if (keyword.startsWith("msgstr")) finish();
      if (content[1] !== "|") addComment(entry, content);
      else {
        const [, name = previousKeyword, string = '""'] = content.slice(2).trim().match(STATEMENT) ?? [];
        if ((previousKeyword = name) === "msgid") entry.previous = (entry.previous ?? "") + unquote(string, fail);
      }
      continue;
    }
    const [, name, string] = content.match(STATEMENT) ?? fail(describeStray(content));
    if (name) {
      if (/^msg(ctxt|id)$/.test(name) && keyword.startsWith("msgstr")) finish();
      if (!(FOLLOWS[name] ?? FOLLOWS.form).test(keyword)) {
        fail(keyword ? `"${name}" cannot follow "${keyword}".` : `"${name}" needs a "msgid" before it.`);
      }
      Object.assign(entry, { obsolete, line });
      keyword = name;
    } else if (!keyword) fail('This string has no "msgid" or "msgstr" before it.');
    append(entry, keyword, unquote(string, fail), Boolean(name));
  }
  if (keyword) finish();
  else entries.at(-1)?.comments.push(...entry.comments);
  return entries;
}

function describeStray(content: string): string {
  if (/^(<{7}|={7}|>{7})/.test(content)) return "This is the mark of a merge conflict. Resolve it first.";
  return `Expected msgctxt, msgid or msgstr and a text in quotes, but found: ${content.slice(0, 60)}`;
}

function addComment(entry: PoEntry, comment: string): void {
  const rest = comment.slice(2).trim();
  if (comment[1] === ".") entry.notes.push(rest);
  else if (comment[1] === ":") entry.references.push(rest);
  else if (comment[1] === ",") entry.flags.push(...rest.split(/\s*,\s*/).filter(Boolean));
  else entry.comments.push(comment.replace(/^# ?/, ""));
}

function append(entry: PoEntry, keyword: string, text: string, isFirst: boolean): void {
  if (keyword === "msgctxt") entry.context = (entry.context ?? "") + text;
  else if (keyword === "msgid") entry.source += text;
  else if (keyword === "msgid_plural") (entry.plural ??= { source: "", moreForms: [] }).source += text;
  else if (keyword === "msgstr" || keyword === "msgstr[0]") entry.translation += text;
  else entry.plural!.moreForms.push((isFirst ? "" : entry.plural!.moreForms.pop()) + text);
}

function unquote(written: string, fail: (message: string) => never): string {
  if (written.indexOf('"', 1) === written.length - 1 && !written.includes("\\")) return written.slice(1, -1);
  let isOpen = false;
  const text = written.replace(/"|\\([0-7]{1,3}|x[\da-f]{1,2}|.?)|[^"\\]+/gis, (part, escaped?: string) => {
    if (part === '"') isOpen = !isOpen;
    else if (!isOpen && part.trim()) fail('A quote ends this text early. Write \\" to show one.');
    if (part === '"' || !isOpen) return "";
    if (escaped === undefined) return part;
    if (/^([0-7]|x.)/.test(escaped)) {
      return String.fromCharCode(Number(escaped[0] === "x" ? `0${escaped}` : `0o${escaped}`));
    }
    return ESCAPES[escaped] ?? fail(`"${part}" means nothing in a PO file. Write \\\\ to show a backslash.`);
  });
  return isOpen ? fail("This text lacks its closing quote.") : text;
}
