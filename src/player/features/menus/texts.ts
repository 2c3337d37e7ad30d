/** The texts that only the game's menus show. */
export const MENU_TEXTS = {
  use: "Use",
  level: "Level",
  experience: "XP",
  completed: "Completed",
  failed: "Failed",
  locked: "Locked",
  secret: "Secret",
  nothing: "Nothing here yet.",
};
