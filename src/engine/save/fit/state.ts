/** Fits what a save holds beside its running labels to today's config and story. */
import type { Config } from "../../../format/config/mod.ts";
import type { Game } from "../../game.ts";
import { newState } from "../../new_state.ts";
import { own, put } from "../../values/records.ts";
import type { Dictionary, GameState, Handler, Pause } from "../../state.ts";
import type { Task } from "../../world/state.ts";
import { labelNamed } from "./labels.ts";
import { recoveryLabel } from "../../recovery.ts";

const isObject = (value: unknown): value is Dictionary => typeof value === "object" && value !== null;

/** Adds the items, quests and so on that the game has gained. Those that it has lost are kept, and not shown. */
export function fitToConfig(state: GameState, config: Config): void {
  const fresh = newState(config);
  for (const system of ["items", "stats", "skills", "buttons", "quests"] as const) {
    fillIn(state[system] as Dictionary, fresh[system] as Dictionary);
  }
  state.screens = state.screens.map((id, layer) =>
    !id || own(config.screens.screens, id) ? id : fresh.screens.at(layer)
  );
}

/** In place, since a variable may hold the same object. */
function fillIn(saved: Dictionary, fresh: Dictionary): void {
  for (const [key, value] of Object.entries(fresh)) {
    const old = own(saved, key);
    if (isObject(value) && isObject(old)) fillIn(old, value);
    else if (old === undefined || isObject(value)) put(saved, key, value);
  }
}

/** Renames the labels that are yet to be started. A click that leads nowhere now does nothing. */
export function fitLabelNames(game: Game, state: GameState, renamed: Map<string, string>): void {
  const today = (name: string): string | undefined => renamed.get(name) ?? labelNamed(game, name)?.name;
  const fit = (handler: Handler): Handler | undefined => {
    const old = typeof handler === "string" ? handler.trim().split(" ")[0] : handler.label;
    const label = today(old);
    if (label === old) return handler;
    return label && (typeof handler === "string" ? handler.replace(old, () => label) : { ...handler, label });
  };
  state.lastJump = renamed.get(state.lastJump) ?? state.lastJump;
  const objects = [...state.objects];
  for (const object of objects) {
    objects.push(...object.children);
    if (object.onClick) object.onClick = fit(object.onClick);
    if (object.onHover) object.onHover = fit(object.onHover);
  }
  const { world } = state;
  if (world) {
    const fitTask = (task: Task): boolean => {
      if (task[0] !== "label") return true;
      task[1] = today(String(task[1]));
      // A task that has lost its label is dropped.
      return task[1] !== undefined;
    };
    world.queue = world.queue.filter(fitTask);
    world.timers = world.timers.filter(({ task }) => fitTask(task));
  }
  const pauses: (Pause | undefined)[] = [state.pause, state.nextCard];
  for (const card of [...pauses, ...state.stack.map(({ interrupted }) => interrupted?.pause)]) {
    if (card?.kind === "title" && card.next) card.next = today(card.next) ?? recoveryLabel(game);
  }
}
