/** The standing characters. An actor is replaced and never changed, because an effect may hold the old one. */
import { expectOneOf, expectString, quote } from "../values/expect.ts";
import type { Game } from "../game.ts";
import { pictureOf, placeOf } from "./names.ts";
import { LEAST_ZOOM } from "./scene.ts";
import { type Actor, type Gesture, GESTURES } from "./state.ts";
import { animate, atLeast, stageOf, swap, type Timing } from "./timing.ts";

type StagePosition = string | number;

const actorNamed = (game: Game, who: string): Actor | undefined => stageOf(game).actors.find(({ id }) => id === who);

/** A missing actor is logged and is not an error, because a save may be older than the line that shows the actor. */
function actorOnStage(game: Game, who: string): Actor | undefined {
  const actor = actorNamed(game, who);
  if (!actor) game.host.effect({ type: "log", values: [`${quote(who)} is not on the stage.`] });
  return actor;
}

function replace(game: Game, from: Actor | undefined, ...to: Actor[]): void {
  const { actors } = stageOf(game);
  actors.splice(from ? actors.indexOf(from) : actors.length, 1, ...to);
}

/** A new actor that is given no position takes the first free one. */
function actorInPose(game: Game, id: string, pose: string, place?: StagePosition): Actor {
  const { config } = game;
  const free = ["center", "left", "right", "far-left", "far-right"].map((name) => placeOf(config, name))
    .find(({ x }) => stageOf(game).actors.every((other) => other.x !== x));
  return {
    ...actorNamed(game, id) ?? { id: expectString(id), x: 50, y: 100, ...free, zoom: 1, flipped: false },
    ...place === undefined ? {} : placeOf(config, place),
    image: pictureOf(config, id, expectString(pose)),
  };
}

const beyondNearestEdge = (actor: Actor): Actor => ({
  ...actor,
  x: 50 + (actor.x > 50 ? 1 : -1) * (50 + 35 * actor.zoom),
});

function change(game: Game, id: string, fields: (from: Actor) => Partial<Actor>, ms: number, timing: Timing): void {
  const from = actorOnStage(game, id);
  if (!from) return;
  const to = { ...from, ...fields(from) };
  animate(game, { what: "move", id, from, to }, ms, timing);
  replace(game, from, to);
}

export function showActor(
  game: Game,
  id: string,
  pose: string,
  at?: StagePosition,
  how?: string,
  ...timing: Timing
): void {
  const [from, to] = [actorNamed(game, id), actorInPose(game, id, pose, at)];
  swap(game, { what: "actor", id, from, to }, how, timing);
  replace(game, from, to);
}

export function poseActor(game: Game, id: string, pose: string, transition?: string, ...timing: Timing): void {
  if (!transition) timing[0] ??= 200;
  if (actorOnStage(game, id)) showActor(game, id, pose, undefined, transition, ...timing);
}

export function hideActor(game: Game, id: string, transition?: string, ...timing: Timing): void {
  const from = actorNamed(game, id);
  if (!from) return;
  swap(game, { what: "actor", id, from }, transition, timing);
  replace(game, from);
}

export function enterActor(game: Game, id: string, pose: string, place?: StagePosition, ...timing: Timing): void {
  const [old, to] = [actorNamed(game, id), actorInPose(game, id, pose, place)];
  animate(game, { what: "move", id, from: old ?? beyondNearestEdge(to), to }, 700, timing);
  replace(game, old, to);
}

export function leaveActor(game: Game, id: string, ...timing: Timing): void {
  const from = actorNamed(game, id);
  if (!from) return;
  animate(game, { what: "move", id, from, to: beyondNearestEdge(from) }, 700, timing);
  replace(game, from);
}

export function moveActor(game: Game, id: string, place: StagePosition, ...timing: Timing): void {
  change(game, id, () => placeOf(game.config, place), 500, timing);
}

export function zoomActor(game: Game, id: string, zoom: number, ...timing: Timing): void {
  change(game, id, () => ({ zoom: atLeast(LEAST_ZOOM, zoom) }), 500, timing);
}

export function flipActor(game: Game, id: string, ...timing: Timing): void {
  change(game, id, ({ flipped }) => ({ flipped: !flipped }), 200, timing);
}

export function orderActor(game: Game, id: string, layer: "front" | "back"): void {
  const toFront = expectOneOf(layer, ["front", "back"]) === "front";
  const actor = actorOnStage(game, id);
  if (!actor) return;
  replace(game, actor);
  stageOf(game).actors[toFront ? "push" : "unshift"](actor);
}

export function playGesture(game: Game, id: string, name: Gesture, ...timing: Timing): void {
  if (actorOnStage(game, id)) animate(game, { what: "gesture", id, name: expectOneOf(name, GESTURES) }, 400, timing);
}
