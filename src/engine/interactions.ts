/** The actions that start a label from the viewport or the inventory, and when each is allowed. */
import { trigger } from "./dialog.ts";
import type { Game } from "./game.ts";
import { own } from "./records.ts";
import type { Handler, ScreenObject, Value } from "./state.ts";

function isTagBlocked(game: Game, tag = "default"): boolean {
  const onlyOutside = own(game.config.common.interactionTags, tag)?.onlyInteractOutsideOfScripts;
  return Boolean(own(game.state.disabledTags, tag) || (onlyOutside && game.running));
}

function worksDuringScripts(game: Game, scriptClickable: boolean | undefined): boolean {
  return Boolean(scriptClickable ?? game.config.buttons.clickableDuringScriptsByDefault);
}

function start(game: Game, event: string, method: string | undefined, label: string, args: Value[] = []): void {
  if (method === "run") game.interrupt(label, args);
  else game.jump(label, args);
  trigger(game, event);
}

export function canClickButton(game: Game, id: string): boolean {
  const button = own(game.config.buttons.buttons, id);
  if (!button || game.fault || own(game.state.buttons, id)?.state !== true) return false;
  if (worksDuringScripts(game, button.scriptClickable)) return !own(game.state.disabledTags, button.tag ?? "default");
  return !game.running && !isTagBlocked(game, button.tag);
}

export function clickButton(game: Game, id: string): void {
  if (!canClickButton(game, id)) return;
  const { action, actionType } = game.config.buttons.buttons[id];
  if (action) start(game, "onButtonClicked", actionType, action);
}

/** Whether the object answers to clicks or to hovering now. */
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
  return (game.state.items[id].amount > 0 || Boolean(item.showIfEmpty)) && !isTagBlocked(game, item.tag);
}

export function useItem(game: Game, id: string): void {
  if (!canUseItem(game, id)) return;
  const { action, label } = game.config.items.items[id].onUse!;
  start(game, "onItemUsed", action, label);
}
