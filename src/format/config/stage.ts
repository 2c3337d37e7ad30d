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

/** The keys that every transition may have. Each kind in `src/engine/stage/transitions/` adds its own. */
export interface TransitionConfig {
  /** Follows from `shader`, `mask`, `bars` or `direction` where it is absent. */
  kind?: string;
  direction?: Direction;
  bars?: number;
  /** Public files. */
  mask?: string;
  shader?: string;
  ms?: number;
  easing?: Easing;
}

export type Transition = TransitionConfig & { kind: string; direction: Direction };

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
