import type { Session } from "../session.ts";
import { inNarratLayout } from "../ui/narrat_layout.ts";

const BUTTONS = [
  { id: "save-game", dialog: "save", narratClass: "save-button" },
  { id: "load-game", dialog: "load", narratClass: "load-button" },
] as const;

/**
 * Save and Load, for the toolbar or for the settings. In narrat's page they are in the settings, because a longer
 * toolbar would cover the buttons of a screen. One that the game's `menuButtons` names stays in the toolbar.
 */
export function saveButtons(session: Session, place: "toolbar" | "settings"): typeof BUTTONS[number][] {
  const { saves, menuButtons } = session.game.config.common;
  if (saves.disabled) return [];
  const isNarratPage = inNarratLayout(session);
  return BUTTONS.filter(({ id }) => id === "load-game" || saves.allowManualSave !== false)
    .filter(({ id }) => place === (isNarratPage && !menuButtons?.[id] ? "settings" : "toolbar"));
}
