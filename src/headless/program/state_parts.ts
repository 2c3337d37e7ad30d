/** Serialises the parts of a state that can affect its future. States with equal texts behave the same. */
import { configChanges } from "../../engine/save/config_changes.ts";
import type { Game } from "../../engine/game.ts";
import type { CallFrame, GameState, Pause } from "../../engine/state.ts";
import type { Liveness } from "./liveness.ts";

export type Parts = Map<string, string>;

/** These fields only record history, or are serialised separately. */
const LEFT_OUT = new Set<string>(
  [
    ...["log", "logStart", "left", "playTime", "seed", "seenChoices", "lockedPicks", "lastJump", "barrier", "text"],
    ...["configChanges", "data", "stack", "pause", "world"],
  ] as const satisfies (keyof GameState)[],
);

/** The world and the random generator are left to the caller, which gives them in `more`. */
export function stateParts(game: Game, liveness: Liveness, more: Record<string, unknown> = {}): Parts {
  const { state, config: { common }, profile } = game;
  const parts: Parts = new Map();
  const seen = new Map<object, number>();
  const add = (name: string, value: unknown): void => {
    if (value !== undefined) parts.set(name, describe(value, seen));
  };
  const isLive = liveness.at(state.stack);
  for (const name of Object.keys(state.data).sort()) if (isLive(name)) add(`$${name}`, state.data[name]);
  add("stack", state.stack.map(frameParts));
  add("pause", pauseParts(state.pause));
  for (const name in state) if (!LEFT_OUT.has(name)) add(name, state[name as keyof GameState]);
  add("profile", [profile.globalSaveData, Object.keys(profile.achievements).sort(), profile.settings]);
  add("config", configChanges(game));
  if (common.dialogPanel.lockSeenChoices) add("seen", state.seenChoices.match(/.{10}/g)?.sort());
  if (common.gameFlow?.labelToJumpOnScriptEnd) add("lastJump", state.lastJump);
  for (const name in more) add(name, more[name]);
  return parts;
}

export function joinParts(parts: Parts): string {
  let text = "";
  for (const [name, value] of parts) text += `${name}\0${value}\0`;
  return text;
}

function frameParts({ label, line, step, operands, locals, options, loop, interrupted }: CallFrame): unknown[] {
  return [label, line, step, operands, locals, options, loop, interrupted && [pauseParts(interrupted.pause)]];
}

function pauseParts(pause: Pause | undefined): unknown {
  if (pause?.kind !== "choice") return pause;
  return pause.options.map(({ line, text, locked, roll }) => [line || text, locked, roll]);
}

/** Unlike JSON, it tells shared objects from equal ones, and ends on cycles. It keeps its own stack, for any depth. */
function describe(root: unknown, seen: Map<object, number>): string {
  let text = "";
  for (const waiting = [root]; waiting.length > 0;) {
    const value = waiting.pop();
    if (typeof value === "string") text += `${value.length}"${value}`;
    else if (typeof value !== "object" || value === null) text += `${value},`;
    else if (seen.has(value)) text += `@${seen.get(value)},`;
    else {
      seen.set(value, seen.size);
      const values = Object.values(value);
      text += Array.isArray(value) ? `[${value.length},` : `{${JSON.stringify(Object.keys(value))}`;
      for (const inner of values) waiting.push(inner);
    }
  }
  return text;
}
