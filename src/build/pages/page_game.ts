/** Which game a page shows, where it starts, and how. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { isMapping, type Key, own } from "../source/data/origins.ts";
import type { Position, Report } from "../source/diagnostics.ts";
import { didYouMean } from "../source/suggest.ts";
import { gameAround, gameNames, namedGame } from "./game_folders.ts";
import { pageGameSchema } from "./schema.ts";
import { isTextless, type PageSource } from "./source.ts";

export interface Named {
  name: string;
  at: Position;
}

export interface PageGame {
  /** The game folder, absolute. */
  root: string;
  label?: Named;
  map?: Named;
  entry?: Named;
  /** Whether the game is embedded in the page's text. If this is absent, the text of the page decides. */
  inline?: boolean;
}

/**
 * Whether the game might be embedded in its page. This is only certain after rendering, since a layout can change it.
 */
export function mayBeInline(page: PageSource, src: string): boolean {
  const hasLayout = Boolean(page.data.layout) || existsSync(join(src, "_includes/layout.html"));
  return page.game?.inline ?? (hasLayout || !isTextless(page));
}

/** `src` is the site's source folder, and `main` the folder of its main game. */
export function readPageGame(page: PageSource, src: string, main: string, report: Report): PageGame | undefined {
  const { game } = page.data;
  if ((game ?? false) === false) return;
  const known = Object.keys(pageGameSchema.entries);
  for (const key of Object.keys(isMapping(game) ? game : {}).filter((key) => !known.includes(key))) {
    report.warn(page.locate("game", key).key, "unknown-key", `Unknown key "${key}" in game.${didYouMean(key, known)}`);
  }
  const read = (path: Key[], types: string[], expected: string) => {
    const value = path.reduce(own, page.data) ?? undefined;
    const at = page.locate(...path).value;
    if (types.includes(typeof value)) return { name: String(value), at };
    if (value === undefined) return;
    report.error(at, "front-matter", `"${path.at(-1)}" must be ${expected}, not ${JSON.stringify(value)}.`);
  };
  const pathOf = (key: string): Key[] => own(game, key) === undefined ? [key] : ["game", key];
  const name = (key: string) => read(pathOf(key), ["string", "number"], "a name");
  const flag = (key: string) => read(pathOf(key), ["boolean"], "true or false")?.name;

  const folder = game === true
    ? undefined
    : read(isMapping(game) ? ["game", "folder"] : ["game"], ["string"], "true, false or a game's folder");
  const root = folder ? namedGame(folder.name, page.file, src) : gameAround(page.file, src, main);
  if (!root) {
    const names = gameNames(src);
    const namesake = names.find((name) => name.endsWith(`/${folder!.name}`));
    const hint = namesake ? ` Did you mean "${namesake}"?` : didYouMean(folder!.name, [...names, "true", "false"]);
    report.error(folder!.at, "unknown-game", `There is no game in a folder "${folder!.name}".${hint}`);
    return;
  }
  const [label, map, entry] = [name("label") ?? name("start"), name("map"), name("entry")];
  if (entry && !map) report.warn(entry.at, "front-matter", `The entry "${entry.name}" needs a "map".`);
  const [inline, fullscreen] = [flag("inline"), flag("fullscreen")];
  return {
    root,
    label,
    map,
    entry,
    inline: inline ? inline === "true" : fullscreen ? fullscreen === "false" : undefined,
  };
}
