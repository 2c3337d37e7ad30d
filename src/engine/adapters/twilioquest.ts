/** Adds TwilioQuest's functions to `world`. They are documented in `../world/objects/types.ts`. */
import { play } from "../commands/audio.ts";
import { addItem, itemAmount, removeItem } from "../commands/progress/items.ts";
import { completeQuest, startQuest } from "../commands/progress/quests.ts";
import { notify } from "../dialog.ts";
import type { Game } from "../game.ts";
import { toPath, write } from "../interpreter/variables.ts";
import { find, own, put } from "../values/records.ts";
import type { Dictionary, Value } from "../state.ts";
import { moveCamera, startShake } from "../world/camera.ts";
import { type Entity, fieldsOf } from "../world/entities/entity.ts";
import { ownCopy } from "../world/entities/fields.ts";
import { after } from "../world/events/clock.ts";
import { converse } from "../world/movement/interaction.ts";
import { levelOf } from "../world/levels.ts";
import { currentMap, type LiveMap, openedMap } from "../world/live_map.ts";
import type { WorldPart } from "../world/part.ts";
import { completedObjectives, levelState, readContext, unquote } from "../world/objects/context.ts";
import type { KeyOrFilter, Tween, World } from "../world/objects/types.ts";
import { warp } from "../world/objects/warp.ts";

/** The actions that accept a delay. Their arguments are plain data, so that a pending one can be saved. */
const DELAYED_ACTIONS = {
  set(live: LiveMap, ids: number[], field: string, value: boolean) {
    for (const id of ids) if (live.entity(id)) put(fieldsOf(live.entity(id)!), field, value);
  },
  destroy: (live: LiveMap, ids: number[]) => ids.forEach((id) => live.entity(id)?.remove()),
  converse: (live: LiveMap, label: string) => converse(live, label),
  notify: ({ game }: LiveMap, text: string) => notify(game, text),
  shake: (live: LiveMap, amount: number) => startShake(live, amount, 200 + 50 * amount),
};

function functionsFor(game: Game): World {
  const map = (): LiveMap => openedMap(game)!;
  const matching = (which: KeyOrFilter): Entity[] =>
    map().entities.filter((instance) =>
      typeof which === "function" ? which({ instance: instance as never, guid: instance.id }) : instance.key === which
    );
  const ids = (which: KeyOrFilter): number[] => matching(which).map(({ id }) => id);
  const act = (ms = 0, action: keyof typeof DELAYED_ACTIONS, ...args: Value[]): void => {
    if (ms > 0) unlessRestoring(() => map().world.timers.push({ ms, task: ["deed", action, ...args] }));
    else (DELAYED_ACTIONS[action] as CallableFunction)(map(), ...args);
  };
  // A load calls `render` again. Its side effects already happened before the save, so they are skipped.
  const unlessRestoring = (work: () => unknown): void => void (map().isRestoring || work());
  const setter = (field: string, value: boolean) => (which: KeyOrFilter, ms?: number) =>
    act(ms, "set", ids(which), field, value);
  const tween = (to: { x: number; y: number } | undefined, { duration = 1000 }: Tween = {}): Promise<void> => {
    moveCamera(map(), to, duration);
    return after(map(), duration);
  };
  return {
    getState: (key) => own(levelState(game), key) as never,
    setState: (key, value) => void put(levelState(game), key, ownCopy(value) as Value),
    getContext: (path) => readContext(game, toPath(path)) as never,
    setContext(path, value) {
      const steps = toPath(path).map((step) => typeof step === "string" ? unquote(step) : step);
      if (steps[0] !== "levelState") return write(game, steps, () => value as Value);
      let [holder, key] = [map().world as unknown as Dictionary, "levelState"];
      for (const step of steps.slice(1)) {
        [holder, key] = [(own(holder, key) ?? put(holder, key, {})) as never, `${step}`];
      }
      put(holder, key, value as Value);
    },
    showEntities: setter("hidden", false),
    hideEntities: setter("hidden", true),
    enableTransitionAreas: setter("disabled", false),
    disableTransitionAreas: setter("disabled", true),
    destroyEntities: (which, ms) => act(ms, "destroy", ids(which)),
    forEachEntities(which, visit, ms) {
      const visitAll = () => matching(which).forEach((entity) => visit(entity as never));
      if (ms) after(map(), ms).then(visitAll);
      else visitAll();
    },
    startConversation: (label, _, ms) => unlessRestoring(() => act(ms, "converse", label)),
    showNotification: (text, ms) => unlessRestoring(() => act(ms, "notify", text)),
    screenShake: (amount = 3, ms) => unlessRestoring(() => act(ms, "shake", amount)),
    tweenCameraToPosition: tween,
    tweenCameraToPlayer: (options) => tween(undefined, options),
    playBackgroundMusic: (id) => unlessRestoring(() => play(game, "music", id)),
    disablePlayerMovement: () => void (map().player.held = true),
    enablePlayerMovement: () => void delete map().player.held,
    warp: (level, entry, name) => unlessRestoring(() => warp(map(), level, entry, name)),
    grantItems: (items) => unlessRestoring(() => [items].flat().forEach((id) => addItem(game, id, 1))),
    removeItems: (items) =>
      unlessRestoring(() => [items].flat().forEach((id) => removeItem(game, id, itemAmount(game, id)))),
    isObjectiveCompleted: (id = "", quest) => own(completedObjectives(game), quest ? `${quest}.${id}` : id) ?? false,
    removeObjective: (quest, id) =>
      unlessRestoring(() =>
        find(find(game.state.quests, quest, "quest").objectives, id, "objective").state = "unlocked"
      ),
    updateQuestStatus: (id, title, description, complete) =>
      unlessRestoring(() => {
        const quest = own(game.state.quests, id);
        if (quest) Object.assign(quest.extraData, { $title: title, $description: description });
        if (quest && complete && quest.state !== "completed") completeQuest(game, id);
        else if (quest?.state === "hidden") startQuest(game, id);
        else if (title) notify(game, title, description);
      }),
    scheduleTimerEvent(payload, ms) {
      const event = { ...ownCopy(payload) as Dictionary, name: "timerDidTrigger" };
      unlessRestoring(() => map().world.timers.push({ ms: Number(ms) || 0, task: ["broadcast", event] }));
    },
    wait: (ms) => after(map(), ms),
    getCurrentMapName: () => map().name,
    getCurrentLevelName: () => levelOf(map().name),
  };
}

export default (): WorldPart => ({
  api: functionsFor,
  tasks: {
    // Runs a delayed action. Saves store the name of this task, so it cannot be renamed.
    deed(game: Game, name: string, ...args: Value[]) {
      const live = currentMap(game);
      if (live) own<CallableFunction>(DELAYED_ACTIONS, name)?.(live, ...args);
    },
  },
});
