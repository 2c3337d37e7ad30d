/** The notifications that the engine words itself. */
import { showNotice } from "../dialog.ts";
import type { Game } from "../game.ts";

export const NEWS = {
  received: "Received item: %{name}",
  receivedMany: "Received item: %{name} × %{number}",
  lost: "Lost item: %{name}",
  lostMany: "Lost item: %{name} × %{number}",
  level: "%{name} is now level %{number}",
  achievement: "New achievement: %{name}",
  quest: "New quest: %{name}",
  questCompleted: "Quest completed: %{name}",
  questFailed: "Quest failed: %{name}",
  objective: "New objective: %{name}",
  objectiveCompleted: "Objective completed: %{name}",
};

/** The `place` under which a catalog holds these texts. */
export const NEWS_PLACE = "news";

interface Details {
  number?: number;
  description?: string;
  icon?: string;
}

/** `name` is a text of the config, and `place` names its owner, such as `items.bread`. */
export function announce(game: Game, id: keyof typeof NEWS, name: string, place: string, details: Details = {}): void {
  const { description, icon } = details;
  const number = String(details.number);
  const phrase = { text: NEWS[id], place: NEWS_PLACE, values: { name: { text: name, place }, number } };
  const worded = game.story.translator?.compose(game, { text: [phrase] }) ??
    { text: game.text(NEWS[id].replace("%{number}", number).replace("%{name}", () => name)) };
  showNotice(game, worded, description && game.text(description, place), icon);
}
