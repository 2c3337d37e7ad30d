/** The values that variables start with, which also go to a save that lacks them. Chunk 0 holds them. */
import type { Expression } from "./program.ts";
import type { Packed } from "./save.ts";

/** A variable's path in one spelling: `gold` is `["data", "gold"]`, and `globalSaveData.x` is `["global", "x"]`. */
export type FullPath = [root: "data" | "global", ...keys: string[]];

/** A `default` line. */
export interface Default {
  path: FullPath;
  value: Expression;
  /** Relative to the game folder. */
  file: string;
  line: number;
}

export interface StartingValues {
  /** Changes whenever a path or a value below does. */
  digest: string;
  /** Each comes after those that it reads, and after those that hold it. */
  defaults: Default[];
  /** The variables that `main` sets to a constant before its first pause, outermost first. */
  constantPaths: FullPath[];
  /** The list of their values. */
  constants: Packed;
}

/** `steps` are those of a path as a script writes it. */
export function fullPath(steps: string[]): FullPath {
  const [root, ...keys] = steps;
  if (root === "data") return [root, ...keys];
  return root === "global" || root === "globalSaveData" ? ["global", ...keys] : ["data", ...steps];
}

/** The variables that a save gets if it lacks them. `start` is that of chunk 0. */
export function startingPaths(start: StartingValues | undefined): FullPath[] {
  return start ? [...start.defaults.map(({ path }) => path), ...start.constantPaths] : [];
}

/** Whether a save that lacks this variable gets it, by itself or as the holder of one that it gets. */
export function hasStartingValue(start: StartingValues | undefined, steps: string[]): boolean {
  const wanted = fullPath(steps);
  return startingPaths(start).some((path) => isWithin(path, wanted));
}

/** Whether `inner` is `outer`, or a part of it. */
export function isWithin(inner: string[], outer: string[]): boolean {
  return outer.every((step, index) => step === inner[index]);
}
