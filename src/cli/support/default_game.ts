import { readdirSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import process from "node:process";
import { findPath, isGameFolder, SITE_CONFIGS, statOf } from "../../build/source/layout/files.ts";
import { SOURCE_FOLDERS } from "../../build/source/layout/paths.ts";
import { UsageError } from "./usage.ts";

/** A folder with one of these is meant as a game, even if it has no script yet. */
const SIGNS_OF_A_GAME = ["scripts", "src/scripts", "public/data"];

const PARTS_OF_A_GAME = [...SOURCE_FOLDERS, "walkthroughs", "text_modes"];

/** The game of a command that names none: `content`, or else the working folder if that is itself a game. */
export function defaultGame(): string {
  if (findPath(".", "content")) return "content";
  if (SIGNS_OF_A_GAME.some((path) => findPath(".", path))) return ".";
  if (SITE_CONFIGS.some((name) => statOf(name))) return isGameFolder(".") ? "." : "content";
  // A game's `scripts/` would pass for a game that has lost its config and pictures.
  const around = gameAround(process.cwd());
  if (around) throw new UsageError(`This folder is a part of the game in "${around}". Run the command there.`);
  if (isGameFolder(".")) return ".";
  const below = readdirSync(".").sort().find((name) => statOf(join(name, "scripts", "main.narrat")));
  const advice = below ? ` Did you mean "${below}"?` : ' "storykiln new DIR" starts one.';
  throw new UsageError(`There is no game in this folder. Run the command in a game's folder, or name that.${advice}`);
}

function gameAround(start: string): string | undefined {
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    const [name, parent] = [basename(folder).toLowerCase(), dirname(folder)];
    if (name === "src" || !PARTS_OF_A_GAME.includes(name)) continue;
    // A lone `scripts`, like a `src`, may be where someone keeps all their projects.
    const hasSibling = ["scripts", "config", "public", "maps"].some((other) =>
      other !== name && findPath(parent, other)
    );
    if (hasSibling && isGameFolder(parent)) return relative(start, parent);
  }
}
