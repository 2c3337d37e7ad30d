import type { Game } from "./game.ts";

/** Where a save goes on if its own place is gone. */
export function recoveryLabel(game: Game): string {
  const { recoveryLabel = "main" } = game.story.config.common.saves;
  return game.program.search(recoveryLabel) ? recoveryLabel : "main";
}
