/**
 * What happens on a map is a queue of small tasks in the state. So a label or a dialog can pause in the middle of a
 * turn, and a save made there goes on with the rest of it.
 */
import { addToLog } from "../../dialog.ts";
import type { Game } from "../../game.ts";
import { NotLoaded } from "../../interpreter/resources.ts";
import { own } from "../../values/records.ts";
import type { Value } from "../../state.ts";
import { currentMap } from "../live_map.ts";
import { enterMap } from "../presence.ts";
import type { Task } from "../state.ts";
import { worldSystem } from "../system.ts";
import { wake } from "./clock.ts";
import { broadcast, tell, type WorldEvent } from "./events.ts";

/** Like a command, a task must request its resources before it changes anything. */
export type TaskRunner = (game: Game, ...args: never[]) => void;

const TASKS: Record<string, TaskRunner> = {
  label(game, name: string, ...args: Value[]) {
    if (game.program.search(name)) game.jump(name, args);
    else game.complain(`Unknown label "${name}".`);
  },
  /** A line of HTML with no speaker. */
  say(game, text: string, entity?: number) {
    addToLog(game, { kind: "narrate", ...game.line(text, entity) });
    game.state.pause = { kind: "line" };
  },
  tell(game, id: number, name: string) {
    const entity = currentMap(game)?.entity(id);
    if (entity) tell(entity, name);
  },
  broadcast(game, event: WorldEvent, id?: number) {
    const live = currentMap(game);
    const target = id === undefined ? undefined : live?.entity(id);
    if (live && (target || id === undefined)) broadcast(live, target ? { ...event, target } : event);
  },
  conversationEnd(game, standIn: Value, id?: number) {
    const live = currentMap(game);
    // There is no entity if code started the conversation, or if the entity was removed during it.
    if (live) broadcast(live, { name: "conversationDidEnd", npc: live.entity(id!) ?? standIn });
  },
  warp: (game, map: string, entry?: string) => enterMap(game, map, entry),
  /** Ends the wait that `untilNow` began. */
  wake: (game, token: number) => wake(currentMap(game), (wait) => wait.token === token),
};

/** Whether a task stays in the queue when the player changes maps. */
const isPortable = ([kind]: Task): boolean => kind === "label" || kind === "say";

export function schedule(game: Game, ...tasks: Task[]): void {
  for (const task of tasks) game.state.world!.queue.push(task);
}

export function dropMapTasks({ state: { world } }: Game): void {
  if (world) world.queue = world.queue.filter(isPortable);
}

/** Runs the next task, and returns whether there was one. Tasks that it schedules go to the front of the queue. */
export function runNextTask(game: Game): boolean {
  const world = game.state.world!;
  const [task] = world.queue;
  if (!task) return false;
  const [kind, ...args] = task;
  const run = [TASKS, ...worldSystem(game).parts.map(({ tasks }) => tasks)].map((tasks) => own(tasks, kind)).find(
    Boolean,
  );
  const [waiting, { player }] = [world.queue, world];
  world.queue = [];
  try {
    run?.(game, ...args as never[]);
    waiting.shift();
  } catch (error) {
    // A task that waits for a resource is tried again.
    if (!(error instanceof NotLoaded)) waiting.shift();
    throw error;
  } finally {
    const kept = world.player === player ? waiting : waiting.filter(isPortable);
    world.queue = world.queue.length > 0 ? world.queue.concat(kept) : kept;
  }
  return true;
}
