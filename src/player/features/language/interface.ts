/** The player's own texts. Components read them as they render, so a language is applied by writing over them. */
import { PLACEHOLDER } from "../../../engine/interpreter/path.ts";
import { own } from "../../../engine/values/records.ts";
import { INTERFACE_TEXTS, type InterfaceText } from "./texts.ts";

const ORIGINALS = Object.entries(INTERFACE_TEXTS).flatMap(([group, texts]) =>
  Object.entries(texts).map(([id, original]) => ({ texts, id, original, key: `${group}.${id}` }))
);

export function translateInterface(translations: Record<string, string>): void {
  for (const { texts, id, original, key } of ORIGINALS) {
    const translation = own(translations, key);
    texts[id] = translation === undefined ? original : typeof original === "string" ? translation : filler(translation);
  }
}

/** In a translation, `%{1}` stands for the first argument. */
function filler(translation: string): InterfaceText {
  return (...args: unknown[]) => translation.replace(PLACEHOLDER, (_, __, number) => String(args[number - 1]));
}
