/** The texts that only the game's menus show. */
export const MENU_TEXTS = {
  use: "Use",
  level: "Level",
  experience: "XP",
  completed: "Completed",
  failed: "Failed",
  locked: "Locked",
  secret: "Secret",
  all: "All",
  activeQuests: "Active quests",
  completedQuests: "Completed quests",
  nothing: "Nothing here yet.",
};
