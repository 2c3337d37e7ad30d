/**
 * Works out which frame an object shows. That depends only on the time, so animations need no steps or random numbers.
 */
import type { Idle, Looks, SheetAnimation } from "../../../format/map/object_looks.ts";
import { own } from "../../values/records.ts";

/** What a layer was last told to show: a frame, or an animation since a time of the world. */
export type Showing = { frame?: number; name?: string; start?: number; loop?: boolean };

/** A frame, and the time at which it may change. Without a frame, the layer shows its first one. */
type Shown = [frame: number | undefined, until: number];

export function frameAt(looks: Looks, layer: number, showing: Showing = {}, seed: number, time: number): Shown {
  const { frame, name = "", start = 0, loop = false } = showing;
  const animation = own(looks.animations, name);
  const played: Shown = animation ? frameOf(animation, start, loop, time) : [frame, Infinity];
  if (!looks.idle || frame !== undefined || played[1] < Infinity) return played;
  const [idling, until] = idleFrame(looks.idle, layer, seed, time);
  return [idling ?? played[0], until];
}

function frameOf({ frames, ms }: SheetAnimation, start: number, loop: boolean, time: number): Shown {
  const each = ms / frames.length;
  const index = Math.floor(Math.max(0, time - start) / each + 1e-9);
  if (!loop && index >= frames.length) return [frames.at(-1), Infinity];
  return [frames[index % frames.length], start + (index + 1) * each];
}

/**
 * Time is divided into periods of equal length, and each period plays its animation after a pause of varying length.
 */
function idleFrame({ choices, rest }: Idle, layer: number, seed: number, time: number): Shown {
  const [least, most] = rest ?? [0, 0];
  const length = Math.max(...choices.map(({ ms }) => ms)) + (least + most) / 2;
  const turn = rest ? Math.floor(time / length) : 0;
  let lot = noise(seed, 2 * turn) * choices.reduce((sum, { weight }) => sum + weight, 0);
  const animation = choices.find(({ weight }) => (lot -= weight) < 0) ?? choices[0];
  const start = turn * length + least + noise(seed, 2 * turn + 1) * (most - least) / 2;
  if (time < start) return [undefined, start];
  const shown = frameOf(animation, start, !rest, time);
  if (animation.layer === layer && shown[1] < Infinity) return shown;
  return [undefined, rest ? (turn + 1) * length : Infinity];
}

/** From 0 up to 1. */
function noise(seed: number, index: number): number {
  let bits = Math.imul(seed, 0x9e3779b1) + index;
  for (let round = 0; round < 3; round++) bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return (bits >>> 0) / 2 ** 32;
}
