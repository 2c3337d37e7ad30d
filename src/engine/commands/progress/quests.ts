import type { Game } from "../../game.ts";
import { announce } from "../../language/news.ts";
import { find, own } from "../../values/records.ts";
import type { Progress, QuestState } from "../../state.ts";
import type { CommandGroup } from "../table.ts";

function questOf(game: Game, id: string): QuestState {
  return find(game.state.quests, id, "quest");
}

function objectiveState(game: Game, quest: string, id: string): Progress {
  return find(questOf(game, quest).objectives, id, "objective").state;
}

function moveObjective(game: Game, quest: string, id: string, state: Progress): void {
  const { description } = find(find(game.config.quests.quests, quest, "quest").objectives, id, "objective");
  questOf(game, quest).objectives[id].state = state;
  announce(game, state === "completed" ? "objectiveCompleted" : "objective", description, `quests.${quest}`);
}

/** The objects of the map that the player is on hear of it. */
function tellMap({ state: { world } }: Game, name: string, quest: string, objective: string): void {
  if (world?.player) (world.news ??= []).push({ name, quest, objective });
}

export function completeObjective(game: Game, quest: string, id: string): void {
  const again = objectiveCompleted(game, quest, id) ? "Again" : "";
  moveObjective(game, quest, id, "completed");
  tellMap(game, `objectiveCompleted${again}`, quest, id);
}

export function startQuest(game: Game, id: string): void {
  const { title } = find(game.config.quests.quests, id, "quest");
  questOf(game, id).state = "unlocked";
  announce(game, "quest", title, `quests.${id}`);
}

export function completeQuest(game: Game, id: string, ending: string | boolean = true): void {
  const { title, endings } = find(game.config.quests.quests, id, "quest");
  const quest = questOf(game, id);
  quest.succeeded = typeof ending === "string" ? own(endings, ending)?.success ?? true : ending !== false;
  if (typeof ending === "string") quest.ending = ending;
  const hasFailed = !quest.succeeded && quest.state !== "completed";
  for (const [objective, { state }] of hasFailed ? Object.entries(quest.objectives) : []) {
    if (state === "unlocked") tellMap(game, "objectiveFailed", id, objective);
  }
  quest.state = "completed";
  announce(game, quest.succeeded ? "questCompleted" : "questFailed", title, `quests.${id}`);
}

export const startObjective = (game: Game, quest: string, id: string): void =>
  moveObjective(game, quest, id, "unlocked");
export const objectiveStarted = (game: Game, quest: string, id: string): boolean =>
  objectiveState(game, quest, id) === "unlocked";
export const objectiveCompleted = (game: Game, quest: string, id: string): boolean =>
  objectiveState(game, quest, id) === "completed";
export const questStarted = (game: Game, id: string): boolean => questOf(game, id).state === "unlocked";
export const questCompleted = (game: Game, id: string): boolean => questOf(game, id).state === "completed";
export const questSucceeded = (game: Game, id: string): boolean =>
  questCompleted(game, id) && Boolean(questOf(game, id).succeeded);
export const questFailed = (game: Game, id: string): boolean =>
  questCompleted(game, id) && !questOf(game, id).succeeded;
export const questEnding = (game: Game, id: string): string | undefined => questOf(game, id).ending;
export const questHasEnding = (game: Game, id: string, ending: string): boolean => questEnding(game, id) === ending;

export const questCommands: CommandGroup = {
  title: "Quests",
  module: import.meta.url,
  commands: {
    start_quest: { run: startQuest, params: ["quest"], doc: "Unlocks a quest." },
    complete_quest: {
      run: completeQuest,
      params: ["quest", "ending?: ending|boolean"],
      doc: "Completes a quest, with success unless the ending is `false` or one without it.",
    },
    start_objective: { run: startObjective, params: ["quest", "objective"], doc: "Unlocks an objective." },
    complete_objective: { run: completeObjective, params: ["quest", "objective"], doc: "Completes an objective." },
    "quest_started?": { run: questStarted, params: ["quest"], doc: "Whether it is unlocked and not yet completed." },
    "quest_completed?": { run: questCompleted, params: ["quest"], doc: "Whether it is completed." },
    "quest_succeeded?": { run: questSucceeded, params: ["quest"], doc: "Whether it is completed with success." },
    "quest_failed?": { run: questFailed, params: ["quest"], doc: "Whether it is completed without success." },
    "quest_ending?": { run: questEnding, params: ["quest"], doc: "The id of its ending." },
    "quest_has_ending?": { run: questHasEnding, params: ["quest", "ending"], doc: "Whether it ended so." },
    "objective_started?": {
      run: objectiveStarted,
      params: ["quest", "objective"],
      doc: "Whether it is unlocked and not yet completed.",
    },
    "objective_completed?": {
      run: objectiveCompleted,
      params: ["quest", "objective"],
      doc: "Whether it is completed.",
    },
  },
};
