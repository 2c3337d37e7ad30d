import { findPath } from "../../content/layout/files.ts";

/** One of these is in every game folder, in Storykiln's layout or in narrat's. */
const SIGNS_OF_A_GAME = ["scripts", "src/scripts", "public/data"];

/** The game of a command that names none: `content`, or else the working folder if that is itself a game. */
export function defaultGame(): string {
  return !findPath(".", "content") && SIGNS_OF_A_GAME.some((path) => findPath(".", path)) ? "." : "content";
}
