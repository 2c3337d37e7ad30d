/** An object's sprite sheets and animations, checked and with their defaults. */

export interface Looks {
  /** Bottom first. Empty for an object that keeps its picture from the map. */
  layers: SheetLayer[];
  animations: Record<string, SheetAnimation>;
  idle?: Idle;
}

export interface SheetLayer {
  /** An asset path. */
  path: string;
  /** The size of one frame. */
  width: number;
  height: number;
  columns: number;
  /** The frame that it starts with. Absent if that is the number of the object's tile. */
  frame?: number;
  /** Its offset from the first layer, in that one's pixels. */
  x: number;
  y: number;
}

export interface SheetAnimation {
  frames: number[];
  /** The duration of the whole animation. */
  ms: number;
  /** An index of `layers`. */
  layer: number;
  loop: boolean;
}

export interface Idle {
  choices: (SheetAnimation & { weight: number })[];
  /** The shortest and the longest pause between two idle animations. Absent if one is picked once and kept. */
  rest?: [number, number];
}
