import type { Game } from "../../engine/game.ts";
import { withResources } from "../../engine/interpreter/with_resources.ts";
import type { Label } from "../../format/program.ts";
import type { Session } from "../session.ts";

/**
 * On the title menu, fetches the pictures of the label at which this page starts the game. `picturesOf` gives their
 * paths, and may ask for resources. It never rejects: what fails here is asked for again when the game needs it.
 */
export async function fetchOpening(
  session: Session,
  picturesOf: (label: Label, game: Game) => string[],
): Promise<void> {
  const { game, manifest } = session;
  const start = manifest.start?.label ?? "main";
  const paths = await withResources(game, () => picturesOf(game.program.label(start), game)).catch(() => []);
  for (const path of paths) new Image().src = session.assetUrl(path) ?? "";
}
