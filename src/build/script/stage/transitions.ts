/** What the build knows of the stage's transitions: their names, and the kinds that a game needs. */
import { stageCommands } from "../../../engine/commands/stage.ts";
import { own } from "../../../engine/values/records.ts";
import { transitionOf } from "../../../engine/stage/names.ts";
import type { TransitionKind } from "../../../engine/stage/transitions/kind.ts";
import * as kinds from "../../../engine/stage/transitions/mod.ts";
import type { Config } from "../../../format/config/mod.ts";
import { DIRECTIONS } from "../../../format/config/stage.ts";
import type { Expression, Label } from "../../../format/program.ts";
import { type Call, callsOn } from "../listing.ts";
import { parseParam } from "../signature.ts";

export const TRANSITION_KINDS: Record<string, TransitionKind> = { ...kinds };

/** A kind without styles needs a file, and is called by that file's name. */
const BUILT_IN_NAMES = Object.entries(TRANSITION_KINDS).filter(([, { styles }]) => styles)
  .flatMap(([name, { options }]) => options.direction ? DIRECTIONS.map((to) => `${name}-${to}`) : [name]);

export function transitionNames({ stage }: Config): string[] {
  return ["cut", ...BUILT_IN_NAMES, ...Object.keys(stage?.transitions ?? {})];
}

/** A transition that a script computes may be of any kind. */
export function usedTransitionKinds(config: Config, labels: Label[]): string[] {
  const all = Object.keys(TRANSITION_KINDS);
  const written = labels.flatMap(({ lines }) => callsOn(lines).flatMap(transitionsIn));
  if (written.some(Array.isArray)) return all;
  const used = new Set(written.map((name) => transitionOf(config, `${name ?? "fade"}`).kind));
  return all.filter((kind) => used.has(kind));
}

function transitionsIn([keyword, ...args]: Call): Expression[] {
  const params = own(stageCommands.commands, keyword)?.params ?? [];
  // One that is left out is "fade", which a game may redefine.
  return params.flatMap((param, index) => parseParam(param).types[0] === "stage-transition" ? [args[index]] : []);
}
