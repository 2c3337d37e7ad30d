import type { Game } from "../../engine/game.ts";
import { NotLoaded } from "../../engine/interpreter/resources.ts";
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
  try {
    const paths = picturesOf(game.program.label(manifest.start?.label ?? "main"), game);
    for (const path of paths) new Image().src = session.assetUrl(path) ?? "";
  } catch (error) {
    if (!(error instanceof NotLoaded)) return reportError(error);
    await game.resources.load(error.key).then(() => fetchOpening(session, picturesOf), () => {});
  }
}
