/** Carries a narrat game's wording of narrat's menus over to the player's texts of the same meaning. */
import { NEWS, NEWS_PLACE } from "../../engine/language/news.ts";
import { type Catalog, placedKey } from "../../format/translation.ts";

/**
 * Each of our texts, with narrat's key for it and narrat's own English. narrat's template copies that English into
 * every game, so it is not a wording that the author chose.
 */
const MENUS: Readonly<Record<string, [key: string, stock: string]>> = {
  "player.new-game": ["main_menu.start_new_game", "Start a new game"],
  "player.continue": ["main_menu.continue", "Continue"],
  "player.load-game": ["main_menu.load_game", "Load Game"],
  "player.settings": ["main_menu.settings", "Settings"],
  "player.save-game": ["system_menu.save_game", "Save Game"],
  "player.main-menu": ["system_menu.main_menu", "Main Menu"],
  "player.menu": ["game_menu.game_menu", "Game Menu"],
  "player.inventory": ["game_menu.inventory.items", "Items"],
  "player.quests": ["game_menu.quests.quests", "Quests"],
  "player.skills": ["game_menu.skills.skills", "Skills"],
  "player.achievements": ["game_menu.achievements.achievements", "Achievements"],
  "player.next": ["dialog_box.continue", "Continue"],
  "player.back": ["game_menu.inventory.back", "Back"],
  "player.auto": ["inputs.toggle_auto_play", "Autoplay"],
  "player.skip": ["inputs.toggle_skip", "Skip"],
  "player.history": ["inputs.toggle_history", "History"],
  "field.submit": ["dialog_box.submit_text_field", "Confirm"],
  "settings.text": ["settings.category.text", "Text & Display"],
  "settings.audio": ["settings.category.audio", "Audio"],
  "settings.misc": ["settings.category.misc", "Miscellaneous"],
  "settings.language": ["settings.language", "Language"],
  "settings.textSpeed": ["system_menu.text_speed", "Text Speed"],
  "settings.animateText": ["system_menu.animate_text", "Animate Text"],
  "settings.fontSize": ["system_menu.font_size", "Font Size"],
  "settings.fontChoice": ["system_menu.font_choice", "Font Choice"],
  "settings.masterVolume": ["system_menu.master_volume", "Master volume"],
  "settings.musicVolume": ["system_menu.music", "Music"],
  "settings.ambientVolume": ["system_menu.ambient", "Ambient"],
  "settings.soundVolume": ["system_menu.sound_effects", "Sound effects"],
  "settings.fullscreen": ["system_menu.toggle_fullscreen", "Toggle Fullscreen"],
  "menus.use": ["game_menu.inventory.use", "Use"],
  "menus.level": ["game_menu.skills.level", "Level"],
  "menus.experience": ["game_menu.skills.XP", "XP"],
  "menus.locked": ["game_menu.achievements.not_obtained_yet", "Not obtained yet"],
  "menus.secret": ["game_menu.achievements.secret_achievement", "Secret achievement"],
  "saves.autosave": ["saves.auto_save", "Auto save"],
  "saves.emptySlot": ["saves.empty_save", "Empty Save"],
  "saves.loadThis": ["saves.load", "Load"],
  "saves.delete": ["saves.delete", "Delete"],
  "saves.cancel": ["inputs.cancel", "Cancel"],
  "saves.yes": ["ui.yes", "Yes"],
  "saves.notNow": ["ui.no", "No"],
  "saves.askSave": ["saves.would_you_like_to_save", "Would you like to save the game?"],
  "saves.askOverwrite": ["saves.confirm_overwrite", "Are you sure you want to overwrite this save file?"],
  "saves.askDelete": ["saves.confirm_delete", "Are you sure you want to delete this save file?"],
  "input.continue": ["inputs.confirm", "Confirm"],
  "input.cancel": ["inputs.cancel", "Cancel"],
  "input.nextTab": ["inputs.next_tab", "Next Tab"],
  "input.subNextTab": ["inputs.next_subtab", "Next Subtab"],
};

/** The same for notifications. The one placeholder of each stands for a name. */
const NOTIFICATIONS: [id: keyof typeof NEWS, key: string, stock: string][] = [
  ["quest", "started_quest", "Quest started: %{title}"],
  ["questCompleted", "completed_quest", "Quest completed: %{title}"],
  ["objective", "started_quest_objective", "Objective started: %{objective}"],
  ["objectiveCompleted", "completed_quest_objective", "Objective completed: %{objective}"],
  ["achievement", "obtained_achievement", "Achievement obtained: %{name}"],
];

/** `strings` are the texts of one language's `strings_LANG` files. */
export function narratMenus(
  languageCode: string,
  strings: Record<string, string> = {},
): Pick<Catalog, "interface" | "texts"> {
  // Another language may share a word with English, such as "Audio".
  const isEnglish = /^en($|[-_])/i.test(languageCode);
  const wordingOf = (key: string, stock: string): string | undefined => {
    const text = strings[`narrat.${key}`]?.trim();
    return isEnglish && text === stock ? undefined : text;
  };
  const menus = Object.entries(MENUS).flatMap(([id, [key, stock]]) => {
    // The interface shows plain text, and fills in no variable.
    const text = wordingOf(key, stock)?.replace(/<\/?[a-z][^<>]*>/gi, "").trim();
    return text && !text.includes("%{") ? [[id, text]] : [];
  });
  const news = NOTIFICATIONS.flatMap(([id, key, stock]) => {
    const text = wordingOf(`notifications.${key}`, stock)?.replaceAll(stock.slice(stock.indexOf("%{")), "%{name}");
    return text ? [[placedKey(NEWS_PLACE, NEWS[id]), text]] : [];
  });
  return { interface: Object.fromEntries(menus), texts: Object.fromEntries(news) };
}
