/** Sorts the translations of one language into the resources that the player loads. */
import { PLACEHOLDER } from "../../engine/interpreter/path.ts";
import { own, put } from "../../engine/values/records.ts";
import { boxesOf } from "../../engine/world/reactions/dialog_text.ts";
import { type Catalog, type LineCatalog, placedKey } from "../../format/translation.ts";
import type { Message } from "./extract/message.ts";

export interface Catalogs extends Omit<Catalog, "keys"> {
  /** By chunk. */
  lines: Map<number, LineCatalog>;
  /** Whether anything but the interface is translated. */
  hasStory: boolean;
}

/** `translations` has one for each message, or none where the original is to be shown. */
export function catalogsOf(messages: Message[], translations: (string | undefined)[]): Catalogs {
  const hasStory = messages.some(({ context }, index) => translations[index] && !context.startsWith("interface:"));
  const catalogs: Catalogs = { texts: {}, interface: {}, patterns: [], lines: new Map([[0, {}]]), hasStory };
  const texts: [place: string | undefined, source: string, translation: string][] = [];
  for (const [index, { source, target }] of messages.entries()) {
    const translation = translations[index];
    if (target.kind === "text") texts.push([target.place, source, translation ?? source]);
    else if (target.kind === "boxes") {
      const [sources, boxes] = [source, translation ?? source].map((text) => boxesOf(text, target.colors));
      // The map shows as many boxes as the original has.
      boxes.push(boxes.splice(sources.length - 1).join("<br>"));
      sources.forEach((box, at) => texts.push([target.place, box, boxes[at]]));
      // Code can also hand the text to something that knows no marks.
      if (!target.place && sources[0] !== source) texts.push([undefined, source, translation ?? source]);
    } else if (translation === undefined) continue;
    else if (target.kind === "interface") catalogs.interface[target.key] = translation;
    else if (target.kind === "line") addLine(catalogs.lines, target, translation);
    else if (source.search(PLACEHOLDER) >= 0) catalogs.patterns.push([source, translation]);
    else texts.push([undefined, source, translation]);
  }
  // Those that have only their words to go by come first. A place is named only where it differs from them.
  for (const [, source, translation] of texts.sort(([a], [b]) => Number(Boolean(a)) - Number(Boolean(b)))) {
    if (translation !== source && !Object.hasOwn(catalogs.texts, source)) put(catalogs.texts, source, translation);
  }
  for (const [place, source, translation] of texts) {
    if (place && (own(catalogs.texts, source) ?? source) !== translation) {
      catalogs.texts[placedKey(place, source)] = translation;
    }
  }
  return catalogs;
}

function addLine(lines: Catalogs["lines"], target: Message["target"] & { kind: "line" }, translation: string): void {
  const { chunk, label, id, indices } = target;
  const labels = lines.get(chunk) ?? lines.set(chunk, {}).get(chunk)!;
  const texts = own(labels, label) ?? put<LineCatalog[string]>(labels, label, {});
  for (const index of indices) (texts[id] ??= [])[index] = translation;
}
