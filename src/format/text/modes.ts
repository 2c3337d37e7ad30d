/** The text modes that every game has. */
export const TEXT_MODES = ["panel", "adv", "nvl", "bubble"];
