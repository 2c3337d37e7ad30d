import { pick, submitText } from "../engine/inputs.ts";
import type { Game } from "../engine/game.ts";
import { canClickButton, canUseItem, clickButton, useItem } from "../engine/interactions.ts";
import { type Button, canWalk, press } from "../engine/world/mod.ts";
import { MAX_WAIT_MS } from "./world_time.ts";

/** An option's index from 0, a text for a field, an input or milliseconds on a map, a click, or the use of an item. */
export type Answer = number | string | { press: Button } | { wait: number } | { click: string } | { use: string };

export const PRESSES: readonly Button[] = ["UP", "DOWN", "LEFT", "RIGHT", "ACTION"];

export function isAnswer(value: unknown): value is Answer {
  if (typeof value === "string") return true;
  if (typeof value === "number") return Number.isInteger(value) && value >= 0;
  const [[key, target] = [], ...others] = Object.entries(value ?? {});
  if (others.length > 0) return false;
  if (key === "wait") return typeof target === "number" && target >= 0 && target <= MAX_WAIT_MS;
  return key === "press" ? PRESSES.includes(target) : (key === "click" || key === "use") && typeof target === "string";
}

/** The buttons on screen that can be clicked now. */
export function clickableButtons(game: Game): string[] {
  const { screens } = game.config.screens;
  return game.state.screens.flatMap((id) => screens[id ?? ""]?.buttons ?? []).filter((id) => canClickButton(game, id));
}

export function usableItems(game: Game): string[] {
  return Object.keys(game.state.items).filter((id) => canUseItem(game, id));
}

/** Why the game cannot take this answer now, if it cannot. */
export function objectionTo(game: Game, answer: Answer): string | undefined {
  const { pause } = game.state;
  if (typeof answer === "object" && "click" in answer) {
    return clickableButtons(game).includes(answer.click) ? undefined : "no such button can be clicked now";
  }
  if (typeof answer === "object" && "use" in answer) {
    return canUseItem(game, answer.use) ? undefined : "no such item can be used now";
  }
  if (pause?.kind === "text") return typeof answer === "string" ? undefined : "the game waits for a text";
  if (pause?.kind !== "choice") {
    if (typeof answer !== "object" || !game.state.world?.player) return "the script is over";
    return "wait" in answer || canWalk(game) ? undefined : "the map's code holds the player still";
  }
  if (typeof answer !== "number") return "the game waits for the number of an option";
  if (answer >= pause.options.length) return `the options are 0 to ${pause.options.length - 1}`;
  if (pause.options[answer].locked) return "that option is struck through";
}

/** The time that an answer takes is `WorldTime`'s to pass. */
export function give(game: Game, answer: Answer): Promise<void> {
  if (typeof answer === "number") return game.act(pick, answer);
  if (typeof answer === "string") return game.act(submitText, answer);
  if ("press" in answer) return game.act(press, answer.press);
  if ("wait" in answer) return Promise.resolve();
  return "click" in answer ? game.act(clickButton, answer.click) : game.act(useItem, answer.use);
}
