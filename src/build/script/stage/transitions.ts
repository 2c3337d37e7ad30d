/** The names by which scripts call the stage's transitions. */
import type { TransitionKind } from "../../../engine/stage/transitions/kind.ts";
import * as kinds from "../../../engine/stage/transitions/mod.ts";
import type { Config } from "../../../format/config/mod.ts";
import { DIRECTIONS } from "../../../format/config/stage.ts";

export const TRANSITION_KINDS: Record<string, TransitionKind> = { ...kinds };

/** A kind without styles needs a file, and is called by that file's name. */
const BUILT_IN_NAMES = Object.entries(TRANSITION_KINDS).filter(([, { styles }]) => styles)
  .flatMap(([name, { options }]) => options.direction ? DIRECTIONS.map((to) => `${name}-${to}`) : [name]);

export function transitionNames({ stage }: Config): string[] {
  return ["cut", ...BUILT_IN_NAMES, ...Object.keys(stage?.transitions ?? {})];
}
