/** Sends the game to a label or a map, with its variables as they are. */
import type { Game } from "../../../engine/game.ts";
import { newGame } from "../../../engine/inputs.ts";
import { withResources } from "../../../engine/interpreter/with_resources.ts";
import { enterMap } from "../../../engine/world/presence.ts";
import { mapKey } from "../../../format/map/baked_map.ts";
import { type Chunk, chunkKey, INDEX_KEY, type LabelIndex } from "../../../format/program.ts";
import { isOnTitle, type Session } from "../../session.ts";
import { untilIdle } from "./resume.ts";

/** Marks a playthrough that has jumped. It autosaves to a slot of its own, and leaves the honest one as it was. */
const JUMPED_RUN = -1;

export function labelNames(game: Game): Promise<string[]> {
  return withResources(
    game,
    () =>
      game.resources.exists(INDEX_KEY)
        ? game.resource<LabelIndex>(INDEX_KEY).map(([name]) => name)
        : game.resource<Chunk>(chunkKey(0)).labels.map(({ name }) => name),
  );
}

export function mapNames({ story }: Game): string[] {
  const prefix = mapKey("");
  return Object.keys(story.resources).filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
}

export async function jumpToLabel(session: Session, name: string): Promise<void> {
  await withResources(session.game, () => session.game.program.label(name));
  await jump(session, (game) => game.jump(name));
}

export async function jumpToMap(session: Session, name: string): Promise<void> {
  if (!session.game.story.world) throw new Error('No script has "enter_map" yet, so the game cannot show a map.');
  await withResources(session.game, () => session.game.resource(mapKey(name)));
  await jump(session, (game) => {
    Object.assign(game.state, { stack: [], pause: undefined });
    enterMap(game, name);
  });
}

async function jump(session: Session, go: (game: Game) => void): Promise<void> {
  await untilIdle(session.game);
  const { home, marks } = session.saves;
  const action = (game: Game): void => {
    if (isOnTitle(game)) newGame(game, Math.random() * 2 ** 32);
    game.fault = game.state.nextCard = undefined;
    go(game);
  };
  await session.begin(action, marks.run === JUMPED_RUN ? home : undefined, { run: JUMPED_RUN });
}
