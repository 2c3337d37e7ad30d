import type { Story } from "../../engine/host.ts";
import { own } from "../../engine/values/records.ts";
import { type Line, stringsKey, TEMPLATE } from "../../format/program.ts";
import type { Catalog } from "../../format/translation.ts";
import { callsOn } from "../../build/script/listing.ts";
import { SHOWN_ARGUMENT } from "../program/listing.ts";
import { plain } from "../transcript.ts";

const segmenter = new Intl.Segmenter("en", { granularity: "word" });
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** What a line shows to the player, in the default language and without tags. A placeholder stays one word. */
export function shownBy(line: Line, { resources, config }: Story): string {
  const catalog = resources[stringsKey(config.localization.defaultLanguage)] as Catalog | undefined;
  const texts = callsOn([line]).flatMap(([keyword, ...args]) => {
    const shown = args[own(SHOWN_ARGUMENT, keyword) ?? -1];
    const text = Array.isArray(shown) && shown[0] === TEMPLATE ? shown[1] : shown;
    return typeof text === "string" ? [own(catalog?.keys, text) ?? text] : [];
  });
  return plain(texts.join(" "));
}

export function countWords(text: string): number {
  return text.split(/\s+/).reduce((count, piece) => {
    if (!UNSPACED.test(piece)) return count + Number(/[\p{L}\p{N}]/u.test(piece));
    return count + [...segmenter.segment(piece)].filter(({ isWordLike }) => isWordLike).length;
  }, 0);
}
