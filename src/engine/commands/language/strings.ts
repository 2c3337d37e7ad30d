import type { Game } from "../../game.ts";
import { unmask } from "../../values/typed_text.ts";
import { expectString, quote } from "../../values/expect.ts";
import type { CommandGroup } from "../table.ts";

export function join(game: Game, separator: string, ...parts: string[]): string {
  return parts.filter((part) => {
    if (typeof part !== "string") game.complain(`Expected a string, but got ${quote(part)}.`);
    return typeof part === "string";
  }).join(separator);
}

export function concat(game: Game, ...parts: string[]): string {
  return join(game, "", ...parts);
}

export function split(_: Game, separator: string, text: string): string[] {
  // The cuts are found in the plain text and made in the marked one, so that typed text stays typed.
  let end = -expectString(separator).length;
  return unmask(expectString(text)).split(unmask(separator)).map(({ length }) => {
    const start = end + separator.length;
    end = start + length;
    return text.slice(start, end);
  });
}

export function search(_: Game, text: string, pattern: string): number {
  return unmask(expectString(text)).search(unmask(pattern));
}

export const stringCommands: CommandGroup = {
  title: "Strings",
  module: import.meta.url,
  commands: {
    concat: { run: concat, params: ["a: string", "...more: string"], doc: "The strings joined." },
    join: { run: join, params: ["separator: string", "...parts: string"], doc: "The strings, separated." },
    split: { run: split, params: ["separator: string", "text: string"], doc: "An array of the text's parts." },
    str_search: {
      run: search,
      params: ["text: string", "pattern: string"],
      doc: "The index of the first match of a regular expression, or -1.",
    },
    regex_search: { run: search, params: ["text: string", "pattern: string"], doc: "The same as `str_search`." },
  },
};
