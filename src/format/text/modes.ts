/** The text modes that every game has. */
export const TEXT_MODES = ["panel", "adv", "nvl", "bubble"];

/** Each module in this folder of a game is a text mode of its own. */
export const TEXT_MODES_FOLDER = "text_modes";
