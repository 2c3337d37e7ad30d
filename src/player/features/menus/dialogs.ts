/** Fetched when the menu is opened. */

export { GameMenu } from "./game_menu.tsx";
