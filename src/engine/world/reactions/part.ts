/** The part that gives `dialog`, `sound`, `end` and the screen events their effect, on any map. */
import type { SoundCue } from "../../../format/sound_cue.ts";
import type { Game } from "../../game.ts";
import type { Entity } from "../entities/entity.ts";
import { schedule } from "../events/tasks.ts";
import { currentMap, type LiveMap, openedMap } from "../live_map.ts";
import type { WorldPart } from "../part.ts";
import { leaveMap } from "../presence.ts";
import { isOnScreen } from "../entities/cells.ts";
import { boxesOf } from "./dialog_text.ts";
import type { Reactions } from "./touch_tasks.ts";

export function playSound(game: Game, cue: SoundCue): void {
  const volume = openedMap(game)?.map.ascii?.volume ?? 1;
  game.host.effect({ type: "cue", cue, volume });
}

export function say(game: Game, text: unknown, ...entity: [id?: number]): void {
  for (const box of boxesOf(text, openedMap(game)?.map.ascii?.colors)) schedule(game, ["say", box, ...entity]);
}

function reactionsOf(game: Game, id: number): Reactions {
  return currentMap(game)?.entity(id) as Reactions | undefined ?? {};
}

/** The ids of the entities that were last told that they are on the screen. */
interface Kept {
  onScreen?: number[];
}

function noticeScreen(live: LiveMap): void {
  const [entering, leaving] = [live.listeners("onScreenEnter"), live.listeners("onScreenLeave")];
  const kept = live.kept as Kept;
  // This waits for the turn to end, because an entity may leave the screen and come back within one turn.
  if (entering.length + leaving.length === 0 || live.world.queue.length > 0) return;
  const before = new Set(kept.onScreen);
  const now = new Set([...entering, ...leaving].filter(isOnScreen).map(({ id }) => id));
  const tell = (entities: readonly Entity[], event: string, was: boolean): void => {
    for (const { id } of entities) {
      if (before.has(id) === was && now.has(id) !== was) schedule(live.game, ["tell", id, event]);
    }
  };
  tell(leaving, "screenLeave", true);
  tell(entering, "screenEnter", false);
  kept.onScreen = [...now];
}

export default (): WorldPart => ({
  notice: noticeScreen,
  tasks: {
    react(game, id: number) {
      const { sound, dialog } = reactionsOf(game, id);
      if (sound) playSound(game, sound);
      say(game, dialog, id);
    },
    finish(game, id: number) {
      const { end } = reactionsOf(game, id);
      if (!end || end === "false") return;
      if (end !== "true") say(game, end, id);
      schedule(game, ["end"]);
    },
    /** With no map and no script, the story is over. */
    end(game) {
      leaveMap(game);
    },
  },
});
