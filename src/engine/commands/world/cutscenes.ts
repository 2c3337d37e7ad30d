/** Commands for the things on a map. Each takes effect at once, and is only shown taking its time. */
import type { Facing } from "../../../format/map/baked_map.ts";
import { cellCentre } from "../../../format/map/geometry.ts";
import type { Point } from "../../../format/map/shapes.ts";
import type { Game } from "../../game.ts";
import { own, put } from "../../values/records.ts";
import type { Pause, Value } from "../../state.ts";
import { moveCamera, shownPlayer, startShake } from "../../world/camera.ts";
import { type Actor, actorsNamed, cellOfActor, destination, mapInUse, type Who } from "../../world/entities/actors.ts";
import { Entity, PLACEMENT, positionOf } from "../../world/entities/entity.ts";
import { FieldWriter, ownCopy } from "../../world/entities/fields.ts";
import { moveToCell } from "../../world/entities/cells.ts";
import type { LiveMap } from "../../world/live_map.ts";
import { type Glide, shownAt } from "../../world/entities/glide.ts";
import { arrive, notice } from "../../world/presence.ts";
import { expectNumber, quote } from "../../values/expect.ts";
import type { CommandGroup } from "../table.ts";

const CAMERA_MS = 600;

function waitFor(game: Game, glides: Pick<Glide, "ms" | "pause">[]): void {
  const pause: Pause = { kind: "timer", ms: Math.max(0, ...glides.map(({ ms }) => ms)) };
  if (pause.ms > 0) game.state.pause = pause;
  for (const glide of glides) glide.pause = pause;
}

function sendActors(game: Game, who: Who, ...place: [Who, number?, number?]): Glide[] {
  const live = mapInUse(game);
  const { cell, ms } = destination(live, ...place);
  const { time } = live.world;
  const glide = (from: Point, to: Point): Glide => {
    const walked = 1000 * Math.hypot(to.x - from.x, to.y - from.y) / live.map.player.speed;
    return { from, start: time, ms: ms ?? Math.round(walked) };
  };
  return actorsNamed(live, who).map((actor) => {
    if (actor instanceof Entity) {
      const from = positionOf(shownAt(live, actor, actor[PLACEMENT].glide, time));
      moveToCell(actor, ...cell);
      return actor[PLACEMENT].glide = glide(from, actor);
    }
    const from = positionOf(shownPlayer(live, time));
    arrive(live, cellCentre(live.map.grid, ...cell));
    return live.playerGlide = glide(from, actor);
  });
}

function sendCamera(game: Game, ...place: [Who, number?, number?]): Glide {
  const live = mapInUse(game);
  const { cell, ms = CAMERA_MS } = destination(live, ...place);
  return moveCamera(live, place[0] === "player" ? undefined : cellCentre(live.map.grid, ...cell), ms);
}

function startAnimations(game: Game, who: Who, name: string): { ms: number }[] {
  const live = mapInUse(game);
  return actorsNamed(live, who).map((actor) => {
    const ms = animate(live, actor, name);
    if (ms === undefined) game.complain(`${quote(who)} has no animation ${quote(name)}.`);
    return { ms: ms ?? 0 };
  });
}

function animate(live: LiveMap, actor: Actor, name: string): number | undefined {
  return live.parts.map((part) => part.animate?.(live, actor, name)).find((ms) => ms !== undefined);
}

export const moveEntity = (game: Game, who: Who, to: Who, row?: number, ms?: number): void =>
  void sendActors(game, who, to, row, ms);
export const moveEntityWait = (game: Game, who: Who, to: Who, row?: number, ms?: number): void =>
  waitFor(game, sendActors(game, who, to, row, ms));
export const panCamera = (game: Game, to: Who, row?: number, ms?: number): void => void sendCamera(game, to, row, ms);
export const panCameraWait = (game: Game, to: Who, row?: number, ms?: number): void =>
  waitFor(game, [sendCamera(game, to, row, ms)]);
export const animateEntity = (game: Game, who: Who, name: string): void => void startAnimations(game, who, name);
export const animateEntityWait = (game: Game, who: Who, name: string): void =>
  waitFor(game, startAnimations(game, who, name));
export const showEntity = (game: Game, who: Who): void => setEntity(game, who, "hidden", false);
export const hideEntity = (game: Game, who: Who): void => setEntity(game, who, "hidden", true);

export function faceEntity(game: Game, who: Who, facing: Facing): void {
  setEntity(game, who, "facing", facing);
  const live = mapInUse(game);
  for (const actor of actorsNamed(live, who)) animate(live, actor, facing);
}

export function removeEntity(game: Game, who: Who): void {
  for (const actor of actorsNamed(mapInUse(game), who)) {
    if (actor instanceof Entity) actor.remove();
    else throw new Error('The player cannot be removed. Did you mean "hide_entity" or "leave_map"?');
  }
}

export function getEntity(game: Game, who: Who, field: string): Value {
  const live = mapInUse(game);
  notice(live);
  const [actor] = actorsNamed(live, who);
  if (!actor) return undefined;
  const [column, row] = cellOfActor(live, actor);
  const fields = { ...actor, id: (actor as Entity).id, x: actor.x, y: actor.y, column, row };
  const value = String(field).split(".").reduce<unknown>((holder, key) => own(holder as never, key), fields);
  return new FieldWriter(live).write(value);
}

export function setEntity(game: Game, who: Who, field: string, value: Value): void {
  if (field === "facing" && !/^(up|down|left|right)$/.test(value as string)) {
    throw new Error(`Expected up, down, left or right, not ${quote(value)}.`);
  }
  const isPosition = field === "x" || field === "y";
  for (const actor of actorsNamed(mapInUse(game), who)) {
    const isEntity = actor instanceof Entity;
    if (isPosition) actor[field] = expectNumber(value);
    else if (isEntity ? field in Entity.prototype : field !== "facing" && field !== "hidden") {
      throw new Error(`The field ${quote(field)} of ${quote(who)} cannot be set.`);
    } else if (isEntity && field.startsWith("state.")) actor.setState({ [field.slice(6)]: ownCopy(value) as Value });
    else put(actor as never, field, ownCopy(value));
  }
}

export function shakeCamera(game: Game, pixels = 4, ms = 400): void {
  startShake(mapInUse(game), expectNumber(pixels), expectNumber(ms));
}

const WHO = "entity: entity|number";
const PLACE = ["to: place|number", "row?: number", "ms?: number"];
const MOVE = [WHO, "to: place|number", "row?: number", "ms?: number"];
const ANIMATION = "animation: sprite-animation";

export const cutsceneCommands: CommandGroup = {
  title: "Cutscenes",
  module: import.meta.url,
  commands: {
    move_entity: {
      run: moveEntity,
      params: MOVE,
      doc: "Moves an entity or `player` to a column and a row, or to a key or an entry point, which takes no row.",
    },
    move_entity_wait: { run: moveEntityWait, params: MOVE, doc: "The same, and waits for it to arrive." },
    face_entity: {
      run: faceEntity,
      params: [WHO, "direction: 'up'|'down'|'left'|'right'"],
      doc: "Turns it, and plays its animation of that name if it has one.",
    },
    show_entity: { run: showEntity, params: [WHO], doc: "Brings back a hidden entity." },
    hide_entity: { run: hideEntity, params: [WHO], doc: "Makes it neither drawn nor touched." },
    remove_entity: { run: removeEntity, params: [WHO], doc: "Takes it off the map for good." },
    animate_entity: { run: animateEntity, params: [WHO, ANIMATION], doc: "Plays an animation of its config." },
    animate_entity_wait: { run: animateEntityWait, params: [WHO, ANIMATION], doc: "The same, and waits for its end." },
    get_entity: {
      run: getEntity,
      params: [WHO, "field: string"],
      doc: "A field, such as `column`, `row`, `hidden`, `state.open` or a property from Tiled.",
    },
    set_entity: { run: setEntity, params: [WHO, "field: string", "value: any"], doc: "Sets a field." },
    move_camera: {
      run: panCamera,
      params: PLACE,
      doc: "Sends the camera to a place, named as for `move_entity`. With `player` it follows the player again.",
    },
    move_camera_wait: { run: panCameraWait, params: PLACE, doc: "The same, and waits for it to arrive." },
    shake_camera: { run: shakeCamera, params: ["pixels?: number", "ms?: number"], doc: "Shakes the map." },
  },
};
