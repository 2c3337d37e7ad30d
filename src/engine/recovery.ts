import type { Game } from "./game.ts";

/** Returns the label at which a save resumes if its own line no longer exists. */
export function recoveryLabel(game: Game): string {
  const { recoveryLabel = "main" } = game.story.config.common.saves;
  return game.program.search(recoveryLabel) ? recoveryLabel : "main";
}
