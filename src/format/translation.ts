/** What crosses from the build to the browser for a game in several languages. */
import { type Expression, type Line, stringsKey, TEMPLATE, VARIABLE } from "./program.ts";

/** What a language needs from the start. Its key is `stringsKey`. */
export interface Catalog {
  /** The texts of the `strings_LANG` files, by dotted key. */
  keys: Record<string, string>;
  /**
   * All texts other than script lines. The key is the source text, or `placedKey` for a translation that is specific to
   * one place.
   */
  texts: Record<string, string>;
  /** The player's own texts, by `GROUP.ID`. */
  interface: Record<string, string>;
  /** Pairs of a script's value with placeholders and its translation. Such a value is filled in before it is shown. */
  patterns: [source: string, translation: string][];
}

/** The translated lines of one chunk: by label, then by line id, in the order of `shownTexts`. */
export type LineCatalog = Record<string, Record<string, (string | null)[]>>;

export function lineCatalogKey(language: string, chunk: number): string {
  return `${stringsKey(language)}:${chunk}`;
}

export function hasTranslations(resources: Map<string, unknown>): boolean {
  return resources.keys().some((key) => key.startsWith(stringsKey("")));
}

export function placedKey(place: string, text: string): string {
  return `${place}\x04${text}`;
}

/** Returns the `place` of an entity's texts. All cells of an ASCII template share one. */
export function entityPlace(map: string, id: number): string {
  const cellsOfTemplate = 2 ** 20;
  return id < cellsOfTemplate ? `${map} ${id}` : `${map} #${Math.floor(id / cellsOfTemplate)}`;
}

/** Which arguments of a command the player reads as it runs. */
const SHOWN_ARGUMENTS = new Map(Object.entries({
  "talk": [2],
  "think": [2],
  "narrate": [0],
  "text_field": [0],
  "text_field_prompt": [0],
  "append_text": [0],
  "notify": [0, 1],
  "#ask": [3],
  "#option": [1],
  "#roll_option": [4],
}));

/** For each command that passes arguments through to its result, the index of the first such argument. */
const HANDS_THROUGH = new Map(Object.entries({ "concat": 0, "join": 1, "?": 1, "random_from_args": 0 }));

export interface Literal {
  text: string;
  /** The command that shows it or, if none does, the one that takes it. */
  keyword: string;
  /** Its index among the arguments of the command that takes it. */
  index: number;
  isShown: boolean;
  /** Whether it is one of several that are joined. */
  isPiece: boolean;
}

/** The strings that are written out in a line, from left to right. */
export function literalsOf(line: Line): Literal[] {
  const literals: Literal[] = [];
  const visit = ([keyword, ...args]: [string, ...Expression[]], shownBy?: string, isPiece = false): void =>
    args.forEach((argument, index) => {
      const through = index >= (HANDS_THROUGH.get(keyword) ?? Infinity) ? shownBy : undefined;
      const shower = SHOWN_ARGUMENTS.get(keyword)?.includes(index) ? keyword : through;
      const joins = Boolean(through) && (isPiece || keyword === "concat" || keyword === "join");
      const text = Array.isArray(argument) && argument[0] === TEMPLATE ? argument[1] : argument;
      if (typeof text === "string") {
        literals.push({ text, keyword: shower ?? keyword, index, isShown: Boolean(shower), isPiece: joins });
      } else if (Array.isArray(text) && text[0] !== VARIABLE) visit(text, shower, joins);
    });
  visit(line.slice(2) as [string, ...Expression[]]);
  return literals;
}

export function shownTexts(line: Line): Literal[] {
  return literalsOf(line).filter(({ isShown }) => isShown);
}
