/** Records how a displayed text was built, so that it can be shown in another language without running the script. */
import type { Game } from "../game.ts";

/** A text as the author wrote it. */
export interface Phrase {
  text: string;
  /** The script line that shows it, and its index among that line's `shownTexts`. */
  line?: [label: string, id: string, index: number];
  /** Where else it was written, such as `items.bread`. */
  place?: string;
  /** Set if the script computed the text. It is then not looked up as a key of a `strings_LANG` file. */
  isValue?: true;
  /** What its placeholders stood for, by path. A plain string is never translated. */
  values?: Record<string, Phrase | string>;
}

/** A phrase of a script's line is kept without its text, which the story has. Version 1 saves have the text too. */
export type KeptPhrase = Omit<Phrase, "text"> & { text?: string };

export interface Wording {
  /** The language that the fields are in now. */
  language: string;
  /** The pieces of each field of the object that has this wording. */
  fields: Record<string, (KeptPhrase | string)[]>;
}

/** Only a game in several languages has wordings. */
export type Worded<Field extends string = "text"> = Record<Field, string> & { wording?: Wording };

/** The part of the engine that only a game in several languages has. */
export interface Translator {
  /** Loads the chosen language, for a text that is needed before the script runs. */
  prepare(game: Game): void;
  /** Loads the chosen language, and translates everything that the player can see into it. */
  settle(game: Game): void;
  /** See `Game.text`. */
  text(game: Game, text: string, place?: string | true): string;
  /** See `Game.line`. */
  line(game: Game, text: string, entity?: number): Worded;
  /** Builds translated fields from pieces that the engine supplies. */
  compose<Field extends string>(game: Game, fields: Record<Field, (Phrase | string)[]>): Worded<Field>;
  /** The fields of a wording with what the author wrote, as far as the story is loaded. */
  sources(game: Game, wording: Wording): Wording["fields"];
  /** Gives what a player typed, in a form that is not taken for a text to translate. */
  typed(game: Game, text: string): string;
}
