/** The visual-novel stage. A command sets it at once to where it ends, and an effect says how to get there. */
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
  /** Of the characters. 1 leaves them as they are. */
  saturation: number;
  /** The overlays that loop, from back to front. */
  overlays: NamedOverlay[];
  /** The strength of a shake that goes on, in percent of the stage's height. */
  shake: number;
  /** The play time at which all that `meanwhile` started has ended. */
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
  /** `from` is absent for a way in, and `to` for a way out. The camera stays as it is. */
  | { what: "background"; from?: string; to?: string; transition: Transition }
  /** In, out, or to another picture. On a way out, the actor is gone from the state. */
  | { what: "actor"; id: string; from?: Actor; to?: Actor; transition: Transition }
  /** Place, zoom or flip. One who enters comes `from` beyond the edge; one who leaves is gone from the state. */
  | { what: "move"; id: string; from: Actor; to: Actor }
  /** Ends where it began. */
  | { what: "gesture"; id: string; name: Gesture }
  | { what: "camera"; from: Camera; to: Camera }
  | { what: "distortion"; from?: Distortion; to?: Distortion }
  | { what: "light"; from: Pick<Stage, "tint" | "saturation">; to: Pick<Stage, "tint" | "saturation"> }
  /** Plays once. One that loops is only in the state. */
  | { what: "overlay"; overlay: NamedOverlay }
  /** From one lasting strength to another. With `peak`, it swells to that on the way. */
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
