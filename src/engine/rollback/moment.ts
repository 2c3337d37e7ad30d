/** A copy of the running game, and whether two copies are the same to a player. */
import type { Compact, Packed, Save } from "../../format/save.ts";
import type { Game } from "../game.ts";
import { createSave } from "../save/mod.ts";
import { pack } from "../save/encoding/pack.ts";
import { unpack } from "../save/encoding/unpack.ts";
import { own } from "../values/records.ts";

export interface Moment {
  save: Save;
  /** The global data, which a save does not hold. */
  global: Packed;
}

/** The keys that a comparison leaves out, nested as in the state. `*` stands for any key. */
type Ignored = { [key: string]: Ignored | true | undefined };

/** What changes with time alone, the closing of the dialogue panel, a held key, or a step against a wall. */
const INCIDENTAL: Ignored = {
  playTime: true,
  audio: true,
  logStart: true,
  world: {
    time: true,
    timers: { "*": { ms: true } },
    player: { facing: true },
    maps: { "*": { parts: { turn: true, hasMoved: true, input: true } } },
  },
};

export function takeMoment(game: Game, save: Save = createSave(game)): Moment {
  return { save, global: pack(game.profile.globalSaveData) };
}

export function isSameMoment(a: Moment, b: Moment | undefined): boolean {
  return b !== undefined && isSame(a.save.state, b.save.state, INCIDENTAL) && isSame(a.global, b.global);
}

/** How many values a moment holds, as a measure of its memory. */
export function sizeOf({ save, global }: Moment): number {
  // Each value has one sign in the layout.
  const values = (save.state as Compact)[0].replace(/[\w.+-]+/g, "").length;
  return global.reduce((sum, entry) => sum + 1 + Object.keys(entry).length, values);
}

/** Compares two packed values. The order of keys does not count, and a missing key equals `undefined`. */
function isSame(a: Compact | Packed, b: Compact | Packed, ignored?: Ignored): boolean {
  const met = new Map<unknown, Set<unknown>>();
  const pairs: [unknown, unknown, Ignored?][] = [[unpack(a), unpack(b), ignored]];
  for (const [left, right, ignored] of pairs) {
    if (Object.is(left, right) || met.get(left)?.has(right)) continue;
    if (!isObject(left) || !isObject(right) || Array.isArray(left) !== Array.isArray(right)) return false;
    if (Array.isArray(left) && left.length !== right.length) return false;
    met.set(left, (met.get(left) ?? new Set()).add(right));
    for (const key in { ...left, ...right }) {
      const inner = own(ignored, key) ?? ignored?.["*"];
      if (inner !== true) pairs.push([own(left, key), own(right, key), inner]);
    }
  }
  return true;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
