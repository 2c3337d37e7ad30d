/** The `stage` section of the config: what an author adds to the built-in names of the visual-novel stage. */

export interface StageConfig {
  places?: Record<string, { x: number; y?: number }>;
  transitions?: Record<string, TransitionConfig>;
  distortions?: Record<string, Partial<Distortion>>;
  overlays?: Record<string, Overlay>;
  /** The brightness of the characters that listen while another speaks. 1 is no emphasis. */
  listenerBrightness?: number;
}

export const EASINGS = ["linear", "ease", "ease-in", "ease-out", "ease-in-out"] as const;
export type Easing = typeof EASINGS[number];

export const DIRECTIONS = ["left", "right", "up", "down"] as const;
/** Where an edge travels to. */
export type Direction = typeof DIRECTIONS[number];

/** `softness` and `range` are the share, from 0 to 1, that is partly faded at any time. */
export type Transition =
  | { kind: "fade" }
  | { kind: "wipe"; direction: Direction; softness: number }
  | { kind: "shutter"; direction: Direction; bars: number }
  /** The dark parts of `mask` change first. `contrast` multiplies the distance from middle grey. */
  | { kind: "mask"; mask: string; range: number; invert: boolean; contrast: number }
  /** `shader` is a public file. A `bounce` runs up to 1 on the old picture, and back to 0 on the new one. */
  | { kind: "shader"; shader: string; bounce: boolean };

export interface TransitionConfig {
  /** Follows from `mask` or `shader` where there is one. */
  kind?: Transition["kind"];
  direction?: Direction;
  softness?: number;
  bars?: number;
  mask?: string;
  range?: number;
  invert?: boolean;
  contrast?: number;
  shader?: string;
  bounce?: boolean;
  ms?: number;
  easing?: Easing;
}

export interface Distortion {
  /** The greatest shift, as a share of the stage. */
  strength: number;
  /** Waves, or repeats of the normal map, across the stage. */
  scale: number;
  /** Cycles a second. */
  speed: number;
  /** A picture whose red and green give the shift in place of waves. */
  normalMap?: string;
}

/** A sprite sheet that is played over the whole stage, row by row. */
export interface Overlay {
  image: string;
  columns: number;
  rows: number;
  /** How many of the cells are used. */
  frames: number;
  fps: number;
  loop: boolean;
  blend: "normal" | "screen" | "multiply";
}
