/**
 * The visual-novel stage. A command sets the final state at once, and an effect tells the player how to animate to it.
 */
import type { Distortion, Easing, Overlay, Transition } from "../../format/config/stage.ts";

/** Pictures are named as for a screen's background: a public file, an alias of `images`, or a URL. */
export interface Stage {
  background?: string;
  camera: Camera;
  distortion?: Distortion;
  /** From back to front. */
  actors: Actor[];
  /** The scene's light: a CSS colour that the characters are multiplied by. */
  tint?: string;
  /** The colour saturation of the characters. 1 leaves them unchanged. */
  saturation: number;
  /** The overlays that loop, from back to front. */
  overlays: NamedOverlay[];
  /** The strength of a continuous shake, in percent of the stage's height. */
  shake: number;
  /** The play time at which every animation that `meanwhile` started has ended. */
  busyUntil: number;
}

/** `x` and `y` are the point of the background, in percent, that is in the middle. `angle` is in degrees, clockwise. */
export interface Camera {
  x: number;
  y: number;
  zoom: number;
  angle: number;
}

export interface Actor {
  /** A character's id, or any other name for a picture that is no character. */
  id: string;
  image: string;
  /** The middle of the picture's lower edge, in percent of the stage, from its top left. */
  x: number;
  y: number;
  zoom: number;
  flipped: boolean;
}

export type NamedOverlay = Overlay & { id: string };

export const GESTURES = ["hop", "shake", "nod"] as const;
export type Gesture = typeof GESTURES[number];

export type StageChange =
  /**
   * The background changes. `from` is absent if there was none, and `to` if it is removed. The camera is unaffected.
   */
  | { what: "background"; from?: string; to?: string; transition: Transition }
  /** An actor appears, disappears or changes picture. One that disappears is already gone from the state. */
  | { what: "actor"; id: string; from?: Actor; to?: Actor; transition: Transition }
  /**
   * An actor moves, zooms or flips. One that enters comes `from` off the stage, and one that leaves is already gone
   * from the state.
   */
  | { what: "move"; id: string; from: Actor; to: Actor }
  /** An animation that leaves the actor where it was. */
  | { what: "gesture"; id: string; name: Gesture }
  | { what: "camera"; from: Camera; to: Camera }
  | { what: "distortion"; from?: Distortion; to?: Distortion }
  | { what: "light"; from: Pick<Stage, "tint" | "saturation">; to: Pick<Stage, "tint" | "saturation"> }
  /** An overlay that plays once. A looping overlay is kept in the state instead. */
  | { what: "overlay"; overlay: NamedOverlay }
  /** The continuous shake changes strength. With `peak`, it rises to that strength in between. */
  | { what: "shake"; from: number; to: number; peak?: number };

/** Sent only if `ms` is more than 0. */
export type StageEffect = { type: "stage"; ms: number; easing: Easing } & StageChange;

export const newStage = (): Stage => ({
  camera: { x: 50, y: 50, zoom: 1, angle: 0 },
  actors: [],
  saturation: 1,
  overlays: [],
  shake: 0,
  busyUntil: 0,
});
