import { submitText } from "../engine/inputs.ts";
import { pick } from "../engine/pick.ts";
import type { Game } from "../engine/game.ts";
import {
  canClickButton,
  canClickObject,
  canUseItem,
  clickButton,
  clickObject,
  hoverObject,
  useItem,
} from "../engine/interactions.ts";
import type { ScreenObject } from "../engine/state.ts";
import { type Button, canWalk, press } from "../engine/world/mod.ts";
import { isOutcome, type Outcome } from "./dice.ts";
import { MAX_WAIT_MS, type WorldTime } from "./world_time.ts";

/** With `line`, the interaction happens during dialogue, at that line since the last answer, counted from 1. */
export type Interaction = ({ click: string } | { use: string } | { sprite: string } | { hover: string }) & {
  line?: number;
};

/** An option's index from 0, a text for a field, an input or milliseconds on a map, or an interaction. */
export type Input = number | string | { press: Button } | { wait: number } | Interaction;

/** Ends the playthrough at that line since the last answer, counted from 1. */
export type Stop = { line: number };

/** An input of the player, a fixed outcome for the random generator, or a place to stop. */
export type Answer = Input | { dice: Outcome } | { seed: number } | Stop;

export function isStop(answer: Answer | undefined): boolean {
  return typeof answer === "object" && Object.keys(answer).join() === "line";
}

export const PRESSES: readonly Button[] = ["UP", "DOWN", "LEFT", "RIGHT", "ACTION"];

export function isAnswer(value: unknown): value is Answer {
  if (typeof value === "string") return true;
  if (typeof value === "number") return Number.isInteger(value) && value >= 0;
  const { line, ...rest } = (value ?? {}) as Record<string, unknown>;
  const [[key, target] = [], ...others] = Object.entries(rest);
  if (others.length > 0) return false;
  const isLine = Number.isInteger(line) && line as number > 0;
  if (key === undefined) return isLine;
  if (key === "click" || key === "use" || key === "sprite" || key === "hover") {
    return typeof target === "string" && (line === undefined || isLine);
  }
  if (line !== undefined) return false;
  if (key === "wait") return typeof target === "number" && target >= 0 && target <= MAX_WAIT_MS;
  if (key === "seed") return Number.isSafeInteger(target);
  return key === "dice" ? isOutcome(target) : key === "press" && PRESSES.includes(target as Button);
}

/** The screen objects that currently respond to the pointer. */
function liveObjects(game: Game): ScreenObject[] {
  const all = new Set(game.state.objects);
  for (const { children } of all) if (Array.isArray(children)) children.forEach((child) => all.add(child));
  return [...all].filter((object) => canClickObject(game, object));
}

function objectFor(game: Game, answer: { sprite: string } | { hover: string }): ScreenObject | undefined {
  const [name, handler] = "sprite" in answer ? [answer.sprite, "onClick"] as const : [answer.hover, "onHover"] as const;
  const objects = liveObjects(game).filter((object) => object[handler]);
  return objects.find(({ id }) => id === name) ?? objects.find((object) => object.name === name);
}

/** All that can be clicked, pointed at or used now. */
export function interactions(game: Game): Interaction[] {
  return [
    ...clickableButtons(game).map((click) => ({ click })),
    ...liveObjects(game).flatMap(({ id, onClick, onHover }) => [
      ...onClick ? [{ sprite: id }] : [],
      ...onHover ? [{ hover: id }] : [],
    ]),
    ...usableItems(game).map((use) => ({ use })),
  ];
}

/** The buttons on screen that can be clicked now. */
export function clickableButtons(game: Game): string[] {
  const { screens } = game.config.screens;
  return game.state.screens.flatMap((id) => screens[id ?? ""]?.buttons ?? []).filter((id) => canClickButton(game, id));
}

export function usableItems(game: Game): string[] {
  return Object.keys(game.state.items).filter((id) => canUseItem(game, id));
}

/** Returns why the game cannot accept this answer now, or `undefined` if it can. */
export function objectionTo(game: Game, answer: Answer): string | undefined {
  const { pause } = game.state;
  if (typeof answer === "object" && "click" in answer) {
    return clickableButtons(game).includes(answer.click) ? undefined : "no such button can be clicked now";
  }
  if (typeof answer === "object" && "use" in answer) {
    return canUseItem(game, answer.use) ? undefined : "no such item can be used now";
  }
  if (typeof answer === "object" && ("sprite" in answer || "hover" in answer)) {
    return objectFor(game, answer) ? undefined : "no such sprite answers to that now";
  }
  if (typeof answer === "object" && ("dice" in answer || "seed" in answer)) return "nothing is left to chance now";
  if (pause?.kind === "text") return typeof answer === "string" ? undefined : "the game waits for a text";
  if (pause?.kind !== "choice") {
    if (typeof answer !== "object" || !game.state.world?.player) return "the script is over";
    return "wait" in answer || canWalk(game) ? undefined : "the map's code holds the player still";
  }
  if (typeof answer !== "number") return "the game waits for the number of an option";
  if (answer >= pause.options.length) return `the options are 0 to ${pause.options.length - 1}`;
  if (pause.options[answer].locked) return "that option is struck through";
}

/** Applies an answer. The caller must then let `time` pass for as long as the answer takes. */
export function give(game: Game, answer: Input, time: WorldTime): Promise<void> {
  if (typeof answer === "number") return game.act(pick, answer);
  if (typeof answer === "string") return game.act(submitText, answer);
  if ("press" in answer) {
    time.press(game, answer.press);
    return game.act(press, answer.press);
  }
  if ("wait" in answer) return Promise.resolve(time.wait(answer.wait));
  if ("sprite" in answer) return game.act(clickObject, objectFor(game, answer)!);
  if ("hover" in answer) return game.act(hoverObject, objectFor(game, answer)!);
  return "click" in answer ? game.act(clickButton, answer.click) : game.act(useItem, answer.use);
}
