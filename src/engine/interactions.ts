/** The actions that start a label from the viewport or the inventory, and when each is allowed. */
import { trigger } from "./dialog.ts";
import type { Game } from "./game.ts";
import { interrupt } from "./interpreter/interrupt.ts";
import { own } from "./values/records.ts";
import type { GameState, Handler, ScreenObject, Value } from "./state.ts";

/** The `name` of a screen object until a script sets one. */
export const UNNAMED_OBJECT = "Screen Object";

function isTagBlocked(game: Game, tag = "default"): boolean {
  const onlyOutside = own(game.config.common.interactionTags, tag)?.onlyInteractOutsideOfScripts;
  return Boolean(own(game.state.disabledTags, tag) || (onlyOutside && game.running));
}

function worksDuringScripts(game: Game, scriptClickable: boolean | undefined): boolean {
  return Boolean(scriptClickable ?? game.config.buttons.clickableDuringScriptsByDefault);
}

function start(game: Game, event: string, method: string | undefined, label: string, args: Value[] = []): void {
  if (method === "run") interrupt(game, label, args);
  else game.jump(label, args);
  trigger(game, event);
}

/** The button's own state, or `greyed` while its tag is switched off. */
export function buttonState(game: Game, id: string): GameState["buttons"][string]["state"] {
  const button = own(game.config.buttons.buttons, id);
  const state = own(game.state.buttons, id)?.state;
  if (!button || state !== true) return state ?? false;
  const { tag = "default", scriptClickable } = button;
  const blocked = worksDuringScripts(game, scriptClickable)
    ? own(game.state.disabledTags, tag)
    : isTagBlocked(game, tag);
  return blocked ? "greyed" : true;
}

export function canClickButton(game: Game, id: string): boolean {
  if (game.fault || buttonState(game, id) !== true) return false;
  return !game.running || worksDuringScripts(game, own(game.config.buttons.buttons, id)?.scriptClickable);
}

export function clickButton(game: Game, id: string): void {
  if (!canClickButton(game, id)) return;
  const { action, actionType } = game.config.buttons.buttons[id];
  if (action) start(game, "onButtonClicked", actionType, action);
}

/** Gives a sprite the size of its image, unless a script has set one. */
export function fitToImage(object: ScreenObject, width: number, height: number): void {
  if (object.width === 1 && object.height === 1) Object.assign(object, { width, height });
}

/** Whether the object currently responds to clicks or to hovering. */
export function canClickObject(game: Game, object: ScreenObject): boolean {
  if (game.fault || !(object.onClick || object.onHover)) return false;
  return !game.running || worksDuringScripts(game, object.scriptClickable);
}

function runHandler(game: Game, object: ScreenObject, handler: Handler | undefined): void {
  if (!handler || !canClickObject(game, object)) return;
  if (typeof handler === "string") {
    const [label, ...args] = handler.trim().split(/ +/);
    start(game, "onSpriteClicked", object.clickMethod, label, args);
  } else start(game, "onSpriteClicked", handler.method ?? object.clickMethod, handler.label, handler.args);
}

export function clickObject(game: Game, object: ScreenObject): void {
  runHandler(game, object, object.onClick);
}

export function hoverObject(game: Game, object: ScreenObject): void {
  runHandler(game, object, object.onHover);
}

export function canUseItem(game: Game, id: string): boolean {
  const item = own(game.config.items.items, id);
  if (!item?.onUse || game.fault || game.state.pause?.kind === "choice") return false;
  return (game.state.items[id]?.amount > 0 || Boolean(item.showIfEmpty)) && !isTagBlocked(game, item.tag);
}

export function useItem(game: Game, id: string): void {
  if (!canUseItem(game, id)) return;
  const { action, label } = game.config.items.items[id].onUse!;
  start(game, "onItemUsed", action, label);
}
