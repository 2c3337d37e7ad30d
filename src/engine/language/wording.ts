/** How a shown text came about, so that it can be said again in another language without running anything. */
import type { Game } from "../game.ts";

/** A text as the author wrote it. */
export interface Phrase {
  text: string;
  /** The script line that shows it, and its index among that line's `shownTexts`. */
  line?: [label: string, id: string, index: number];
  /** Where else it was written, such as `items.bread`. */
  place?: string;
  /** Whether the script worked it out, so that it is no key of a `strings_LANG` file. */
  isValue?: true;
  /** What its placeholders stood for, by path. A plain string is never translated. */
  values?: Record<string, Phrase | string>;
}

export interface Wording {
  /** The language that the fields are in now. */
  language: string;
  /** The pieces of each field of the object that has this wording. */
  fields: Record<string, (Phrase | string)[]>;
}

/** Only a game in several languages has wordings. */
export type Worded<Field extends string = "text"> = Record<Field, string> & { wording?: Wording };

/** The part of the engine that only a game in several languages has. */
export interface Translator {
  /** Waits for the chosen language, and puts all that the player can see into it. */
  settle(game: Game): void;
  /** See `Game.text`. */
  text(game: Game, text: string, place?: string | true): string;
  /** See `Game.line`. */
  line(game: Game, text: string, entity?: number): Worded;
  /** Fields that the engine puts together. */
  compose<Field extends string>(game: Game, fields: Record<Field, (Phrase | string)[]>): Worded<Field>;
  /** Gives what a player typed, in a form that is not taken for a text to translate. */
  typed(game: Game, text: string): string;
}
