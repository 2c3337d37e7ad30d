/** The background, and what acts on the whole stage. */
import { expectString } from "../values/expect.ts";
import type { Game } from "../game.ts";
import { find } from "../values/records.ts";
import { distortionOf } from "./names.ts";
import { animate, atLeast, stageOf, swap, type Timing } from "./timing.ts";

export const LEAST_ZOOM = 0.01;

const unlessNone = (name: string): string | undefined => expectString(name) === "none" ? undefined : name;

export function setBackground(game: Game, image: string, transition?: string, ...timing: Timing): void {
  const stage = stageOf(game);
  const to = unlessNone(image);
  swap(game, { what: "background", from: stage.background, to }, transition, timing);
  stage.background = to;
}

export function moveBackground(
  game: Game,
  x: number,
  y: number,
  zoom?: number,
  angle?: number,
  ...timing: Timing
): void {
  const stage = stageOf(game);
  const from = stage.camera;
  const to = {
    x: atLeast(-Infinity, x),
    y: atLeast(-Infinity, y),
    zoom: atLeast(LEAST_ZOOM, zoom ?? from.zoom),
    angle: atLeast(-Infinity, angle ?? from.angle),
  };
  animate(game, { what: "camera", from, to }, 1000, timing);
  stage.camera = to;
}

export function distortBackground(game: Game, name: string, ...timing: Timing): void {
  const stage = stageOf(game);
  const to = unlessNone(name) ? distortionOf(game.config, name) : undefined;
  animate(game, { what: "distortion", from: stage.distortion, to }, 500, timing);
  stage.distortion = to;
}

export function setLight(game: Game, tint: string, saturation = 1, ...timing: Timing): void {
  const stage = stageOf(game);
  const to = { tint: unlessNone(tint), saturation: atLeast(0, saturation) };
  animate(game, { what: "light", from: { tint: stage.tint, saturation: stage.saturation }, to }, 500, timing);
  Object.assign(stage, to);
}

export function playOverlay(game: Game, id: string, ...timing: Timing): void {
  const overlay = { ...find(game.config.stage?.overlays, id, "overlay"), id };
  const ms = timing[0] === undefined ? 1000 * overlay.frames / overlay.fps : atLeast(1, timing[0]);
  overlay.fps = 1000 * overlay.frames / ms;
  if (!overlay.loop) return animate(game, { what: "overlay", overlay }, ms, timing);
  stopOverlay(game, id);
  stageOf(game).overlays.push(overlay);
}

export function stopOverlay(game: Game, name?: string): void {
  const stage = stageOf(game);
  stage.overlays = stage.overlays.filter(({ id }) => name && id !== name);
}

export function shakeOnce(game: Game, strength = 2, ...timing: Timing): void {
  const { shake } = stageOf(game);
  animate(game, { what: "shake", from: shake, to: shake, peak: atLeast(0, strength) }, 500, timing);
}

export function startShake(game: Game, strength = 1, ...timing: Timing): void {
  const stage = stageOf(game);
  animate(game, { what: "shake", from: stage.shake, to: atLeast(0, strength) }, 300, timing);
  stage.shake = strength;
}

export function stopShake(game: Game, ...timing: Timing): void {
  startShake(game, 0, ...timing);
}

export function clearStage({ state }: Game): void {
  delete state.stage;
}
