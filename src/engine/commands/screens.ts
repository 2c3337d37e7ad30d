import type { Game } from "../game.ts";
import { UNNAMED_OBJECT } from "../interactions.ts";
import { find, own } from "../values/records.ts";
import type { GameState, ScreenObject } from "../state.ts";
import { expectObject, quote } from "../values/expect.ts";
import type { CommandGroup } from "./table.ts";

export const MAX_LAYER = 1000;
const DEFAULT_TRANSITION_MS = 500;

type TransitionArgs = [name?: string, ms?: number, delay?: number];

function changeLayer(game: Game, layer: number, screen: string | undefined, [name, ms, delay]: TransitionArgs): void {
  if (!Number.isInteger(layer) || layer < 0 || layer > MAX_LAYER) {
    throw new Error(`A layer is a whole number from 0 to ${MAX_LAYER}, not ${quote(layer)}.`);
  }
  const { state } = game;
  const from = state.screens[layer];
  state.screens[layer] = screen;
  if (!name || (from ?? undefined) === screen) return;
  const configured = own(game.config.common.transitions, name);
  ms ??= configured?.duration ?? DEFAULT_TRANSITION_MS;
  delay ??= configured?.delay ?? 0;
  game.host.effect({ type: "transition", layer, from, name, ms, delay });
  state.pause = { kind: "timer", ms: ms + delay };
}

export function setScreen(game: Game, id: string, layer = 0, ...transition: TransitionArgs): void {
  find(game.config.screens.screens, id, "screen");
  changeLayer(game, layer, id, transition);
}

export function emptyLayer(game: Game, layer: number, ...transition: TransitionArgs): void {
  changeLayer(game, layer, undefined, transition);
}

export function setButton(game: Game, id: string, state: GameState["buttons"][string]["state"]): void {
  find(game.state.buttons, id, "button").state = state;
}

function objectById({ state }: Game, id: string): ScreenObject | undefined {
  const all = [...state.objects];
  for (const candidate of all) {
    if (candidate.id === id) return candidate;
    all.push(...candidate.children);
  }
}

/** A screen object, given itself or its id. */
function toObject(game: Game, object: ScreenObject | string): ScreenObject {
  if (typeof object === "string") object = objectById(game, object) ?? object;
  if (expectObject(object)._entityType !== "screenObject") throw new Error("Expected a screen object.");
  return object as ScreenObject;
}

export function createObject(game: Game, x: number, y: number, parent?: ScreenObject | string): ScreenObject {
  const object: ScreenObject = {
    _entityType: "screenObject",
    id: `object-${++game.state.objectsMade}`,
    name: UNNAMED_OBJECT,
    tags: [],
    x,
    y,
    anchor: { x: 0, y: 0 },
    width: 1,
    height: 1,
    opacity: 1,
    scale: 1,
    layer: 0,
    children: [],
    // As in narrat, a number or an unknown id is no parent.
    parent: parent && typeof parent === "object" ? toObject(game, parent) : objectById(game, String(parent)),
  };
  (object.parent?.children ?? game.state.objects).push(object);
  return object;
}

export function createSprite(game: Game, image: string, x: number, y: number, parent?: ScreenObject): ScreenObject {
  const sprite = Object.assign(createObject(game, x, y, parent), { image });
  if (game.config.narrat?.centresSprites) sprite.anchor = { x: 0.5, y: 0.5 };
  return sprite;
}

export function deleteSprite(game: Game, target: ScreenObject | string): void {
  const object = toObject(game, target);
  const siblings = object.parent?.children ?? game.state.objects;
  if (siblings.includes(object)) siblings.splice(siblings.indexOf(object), 1);
}

export function emptySprites({ state }: Game, layer?: number): void {
  state.objects = state.objects.filter((object) => layer !== undefined && object.layer !== layer);
}

export const screenCommands: CommandGroup = {
  title: "Screens",
  module: import.meta.url,
  commands: {
    set_screen: {
      run: setScreen,
      params: ["screen", "layer?: number", "transition?", "ms?: number", "delay?: number"],
      doc: "Puts a screen on a layer, and waits for the transition.",
    },
    empty_layer: {
      run: emptyLayer,
      params: ["layer: number", "transition?", "ms?: number", "delay?: number"],
      doc: "Clears a layer.",
    },
    set_button: {
      run: setButton,
      params: ["button", "state: boolean|'greyed'|'hidden'"],
      doc: "Sets a button's state. Only `true` can be clicked.",
    },
    create_object: {
      run: createObject,
      params: ["x: number", "y: number", "parent?: object|string"],
      doc: "Gives a new screen object, whose fields `set` changes.",
    },
    create_sprite: {
      run: createSprite,
      params: ["image", "x: number", "y: number", "parent?: object|string"],
      doc: "Gives a new screen object with an image.",
    },
    delete_sprite: { run: deleteSprite, params: ["object: object|string"], doc: "Removes it with its children." },
    empty_sprites: { run: emptySprites, params: ["layer?: number"], doc: "Removes all screen objects, or a layer's." },
  },
};
