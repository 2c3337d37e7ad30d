/** Fetched when the menu is opened. */
// With this import the bundler keeps the core in one file, rather than splitting off what the menu shares with it.
import "../../mod.tsx";

export { GameMenu } from "./game_menu.tsx";
