/** What a touch sets off. The tasks `react` and `finish` are those of `part.ts`. */
import type { Entity } from "../entities/entity.ts";
import { hasHandler } from "../events/events.ts";
import { schedule } from "../events/tasks.ts";
import type { LiveMap } from "../live_map.ts";
import type { SoundCue } from "../../../format/sound_cue.ts";

/** The fields by which any entity answers a touch without a handler. */
export interface Reactions {
  dialog?: string | string[] | null;
  sound?: SoundCue | null;
  /** Ends the game with this closing text, or without one if it is `true`. */
  end?: boolean | string | string[] | null;
}

/** Whether a touch of this kind would do anything. */
export function reactsTo(entity: Entity & Reactions, kind: "collide" | "enter"): boolean {
  const names = kind === "enter" ? ["onEnter", "onEnterStart", "onLeave"] : ["onCollide", "onCollideStart"];
  return Boolean(entity.dialog || entity.sound || entity.end) || names.some((name) => hasHandler(entity, name));
}

/** Schedules the start event, the sound, the dialog, the event and the end. */
export function touch({ game }: LiveMap, { id }: Entity, kind: "collide" | "enter"): void {
  schedule(game, ["tell", id, `${kind}Start`], ["react", id], ["tell", id, kind], ["finish", id]);
}
