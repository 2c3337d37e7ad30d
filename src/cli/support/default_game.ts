import { findPath, isGameFolder } from "../../content/layout/files.ts";

/** A folder with one of these is meant as a game, even if it has no script yet. */
const SIGNS_OF_A_GAME = ["scripts", "src/scripts", "public/data"];

/** The game of a command that names none: `content`, or else the working folder if that is itself a game. */
export function defaultGame(): string {
  if (findPath(".", "content")) return "content";
  return SIGNS_OF_A_GAME.some((path) => findPath(".", path)) || isGameFolder(".") ? "." : "content";
}
