import { own } from "../../../engine/values/records.ts";
import type { Config } from "../../../format/config/mod.ts";
import type { Chunk, Line } from "../../../format/program.ts";
import { type Literal, literalsOf } from "../../../format/translation.ts";
import { defaultsIn } from "../../script/listing.ts";
import { hasWords, type Message, referenceTo } from "./message.ts";

const KINDS: Record<string, string> = {
  "#option": "Option of a choice",
  "#roll_option": "Option of a choice, with a skill check",
  "append_text": "Continues the line before it",
  "notify": "Notification",
  "text_field": "Prompt of a text field",
  "text_field_prompt": "Prompt of a text field",
};

/** The commands whose strings may be shown later, through a variable, a label's argument or a game's own command. */
const STORES = /^(set|var|run|jump|return|new|push|unshift|\?|random_from_args|#own .*)$/;

export function* scriptMessages(chunks: Chunk[], config: Config): Generator<Message> {
  const values = defaultsIn(chunks).flatMap(({ file, number, line }) => valueMessages(line, referenceTo(file, number)));
  for (const [chunk, { labels }] of chunks.entries()) {
    for (const label of labels) {
      for (const line of label.lines) {
        const literals = literalsOf(line);
        const reference = referenceTo(label.file, label.line + line[1]);
        const shown = literals.filter(({ isShown }) => isShown);
        for (const [index, literal] of shown.entries()) {
          const { text } = literal;
          if (!hasWords(text) || shown.findIndex((other) => other.text === text) < index) continue;
          const indices = shown.flatMap((other, at) => other.text === text ? [at] : []);
          yield {
            context: `${label.name} ${line[0]}`,
            source: text,
            notes: notesOn(literal, line, config),
            references: [reference],
            target: { kind: "line", chunk, label: label.name, id: line[0], indices },
          };
        }
        values.push(...valueMessages(line, reference, literals));
      }
    }
  }
  yield* values;
}

function valueMessages(line: Line, reference: string, literals = literalsOf(line)): Message[] {
  return literals.filter((literal) => isShownLater(literal, line)).map(({ text }) => {
    const notes = ["A value of the script, translated wherever it is shown"];
    return { context: "value", source: text, notes, references: [reference], target: { kind: "value" } };
  });
}

function notesOn({ keyword, isPiece }: Literal, line: Line, { characters }: Config): string[] {
  const isPrompt = keyword === "#ask";
  const [kind, who] = line.slice(isPrompt ? 3 : 2);
  const notes = [own(KINDS, keyword) ?? "Narration"];
  if ((isPrompt || kind === keyword) && (kind === "talk" || kind === "think")) {
    const name = typeof who === "string" ? own(characters.characters, who)?.name : undefined;
    const speaker = typeof who !== "string" ? "chosen by the script" : name && name !== who ? `${name} (${who})` : who;
    notes[0] = `Speaker: ${speaker}${kind === "think" ? ", thinking" : ""}`;
  }
  if (isPrompt) notes.push("Prompt of a choice");
  if (isPiece) notes.push("A piece of a longer text");
  return notes;
}

/** The script does not say what a variable is for, so a string counts if it reads like words and not like a name. */
function isShownLater({ text, keyword, index, isShown }: Literal, line: Line): boolean {
  if (isShown || !hasWords(text)) return false;
  if (keyword === "change_scene") return line[2] === keyword && /^(sub)?title$/.test(String(line[2 + index]));
  if (keyword === "save" || keyword === "save_prompt") return true;
  if (!STORES.test(keyword) || (index === 0 && /^(set|var|run|jump|new)$/.test(keyword))) return false;
  const path = keyword === "set" ? String(line[3]) : "";
  if (/\.(on(Click|Hover)|cssClass|image)\b/.test(path) || /\.[a-z\d]{2,4}$/.test(text)) return false;
  return path.endsWith(".text") || /^[^\p{Ll}\d]|\s|[.!?…]$/u.test(text);
}
