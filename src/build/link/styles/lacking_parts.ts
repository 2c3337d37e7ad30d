/** Hints at the rules of a narrat game's theme that are aimed at a part of narrat which the player lacks. */
import { LACKING_PARTS } from "../../../format/narrat_parts.ts";
import { stringsIn } from "../../source/data/walk.ts";
import { positionAt, type TextFile } from "../../source/text.ts";
import type { GameOutput } from "../output/game_output.ts";
import { targetsIn } from "./selectors.ts";

const WORD = /[\w-]+/g;

const GROUPS = new Map(LACKING_PARTS.flatMap((group) => group.names.map((name) => [name, group])));

export function hintAtLackingParts(game: GameOutput, sheets: TextFile[]): void {
  // Most themes name no such part, and then the parser is not loaded.
  const suspects = sheets.filter(mayNamePart);
  if (suspects.length === 0) return;
  const ownWords = wordsOfGame(game);
  const reported = new Set<string>();
  for (const sheet of suspects) {
    for (const { name, offset } of targetsIn(sheet.text)) {
      const group = GROUPS.get(name);
      if (!group || reported.has(sheet.file + name) || ownWords.has(name.slice(1))) continue;
      reported.add(sheet.file + name);
      const mend = group.instead ? `Aim at ${group.instead} instead.` : "Nothing takes its place.";
      const message =
        `"${name}" matches nothing: it belongs to narrat's ${group.subject}, and Storykiln lacks it. ${mend}`;
      game.report.hint(positionAt(sheet, offset), "narrat-part", message);
    }
  }
}

function mayNamePart({ text }: TextFile): boolean {
  return text.match(/[#.][\w-]+/g)?.some((name) => GROUPS.has(name)) ?? false;
}

/** A game can give an element any class itself: in its config, in the HTML of a text, or from its code. */
function wordsOfGame({ source, gameModules = [] }: GameOutput): Set<string> {
  const { config, scripts, strings, indexPage } = source!;
  const texts = [...stringsIn([config, strings, indexPage?.html, indexPage?.body]), ...scripts.map(({ text }) => text)];
  return new Set([...texts, ...gameModules].flatMap((text) => text.match(WORD) ?? []));
}
