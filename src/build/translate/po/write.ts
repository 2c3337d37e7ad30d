import { ESCAPES, isHeader, newEntry, type PoEntry } from "./entry.ts";

const LETTERS = new Map(Object.entries(ESCAPES).map(([letter, meaning]) => [meaning, `\\${letter}`]));
const ESCAPED = new RegExp(`[${Object.values(ESCAPES).join("").replace("\\", "\\\\")}]`, "g");

/** Long texts are not wrapped, so that a changed word is one changed line in git. */
export function printPo(entries: PoEntry[]): string {
  return entries.map(printEntry).join("\n");
}

function printEntry(entry: PoEntry): string {
  const { context, source, translation, plural, previous, flags, obsolete } = entry;
  const forms = plural
    ? [translation, ...plural.moreForms].flatMap((form, index) => statement(`msgstr[${index}]`, form))
    : statement("msgstr", translation);
  const body = [...statement("msgctxt", context), ...statement("msgid", source)]
    .concat(statement("msgid_plural", plural?.source), forms);
  return [
    ...entry.comments.map((comment) => `# ${comment}`.trimEnd()),
    ...entry.notes.map((note) => `#. ${note.replace(/\s+/g, " ")}`.trimEnd()),
    ...entry.references.map((reference) => `#: ${reference}`),
    ...flags.length > 0 ? [`#, ${flags.join(", ")}`] : [],
    ...statement("msgid", previous).map((line) => `${obsolete ? "#~|" : "#|"} ${line}`),
    ...obsolete ? body.map((line) => `#~ ${line}`) : body,
    "",
  ].join("\n");
}

function statement(keyword: string, text: string | undefined): string[] {
  if (text === undefined) return [];
  const quote = (part: string): string => `"${part.replace(ESCAPED, (letter) => LETTERS.get(letter)!)}"`;
  return text.includes("\n") ? [`${keyword} ""`, ...text.split(/(?<=\n)/).map(quote)] : [`${keyword} ${quote(text)}`];
}

/** The file's own header, declaring UTF-8, or a new one. It has no date, so that a second run changes nothing. */
export function headerFor(entries: PoEntry[], title: string, code: string): PoEntry {
  const header = entries.find(isHeader) ?? newEntry({
    translation: [
      `Project-Id-Version: ${title.replace(/\s+/g, " ")}`,
      "PO-Revision-Date: ",
      "Last-Translator: ",
      "Language-Team: ",
      `Language: ${code.replaceAll("-", "_")}`,
      "MIME-Version: 1.0",
      "Content-Transfer-Encoding: 8bit",
      "",
    ].join("\n"),
  });
  const type = "Content-Type: text/plain; charset=UTF-8";
  const fields = header.translation.replace(/^Content-Type:.*/im, type);
  return { ...header, translation: fields.includes(type) ? fields : `${fields.replace(/[^\n]$/, "$&\n")}${type}\n` };
}
