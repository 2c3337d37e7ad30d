/** narrat's page, for a game that was written for it. */
import type { Feature } from "../../feature.ts";
import type { Session } from "../../session.ts";
import { keepTextBacked } from "./backing.ts";
import { followRoom, isRoomy } from "./room.ts";
import { NarratPanel } from "./panel.tsx";
import { photo } from "./photo.ts";

export const feature: Feature = {
  start(session) {
    followRoom(session);
    keepTextBacked(session);
  },
  layout: { applies: (session) => isRoomy() && !showsOwnScene(session), Panel: NarratPanel },
  photo,
};

/** narrat has no stage, maps or text modes, so its layout has no place for them. */
function showsOwnScene(session: Session): boolean {
  return Boolean(session.game.state.stage) ||
    session.features.some(({ Dialogue, fillsViewport }) => Dialogue || fillsViewport?.(session));
}
