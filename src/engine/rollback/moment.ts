/** A copy of the running game, and whether two copies are the same to a player. */
import type { Packed, PackedValue, Save } from "../../format/save.ts";
import type { Game } from "../game.ts";
import { createSave } from "../save/mod.ts";
import { pack } from "../save/pack.ts";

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
  return [...save.state, ...global].reduce((sum, entry) => sum + 1 + Object.keys(entry).length, 0);
}

/** Compares two packed values. The order of keys does not count, and a missing key equals `undefined`. */
function isSame(a: Packed, b: Packed, ignored?: Ignored): boolean {
  const met = new Set<number>();
  const pairs: [number, number, Ignored?][] = [[0, 0, { "*": ignored }]];
  for (const [inA, inB, ignored] of pairs) {
    const pair = inA * b.length + inB;
    if (met.has(pair)) continue;
    met.add(pair);
    const [left, right] = [a[inA], b[inB]] as Record<string, PackedValue | undefined>[];
    if (Array.isArray(left) !== Array.isArray(right) || (Array.isArray(left) && left.length !== right.length)) {
      return false;
    }
    for (const key in { ...left, ...right }) {
      const inner = ignored?.[key] ?? ignored?.["*"];
      const { [key]: x = [] } = left;
      const { [key]: y = [] } = right;
      if (inner === true || x === y) continue;
      if (!Array.isArray(x) || !Array.isArray(y)) return false;
      if (typeof x[0] === "number" && typeof y[0] === "number") pairs.push([x[0], y[0], inner]);
      else if (x[0] !== y[0]) return false;
    }
  }
  return true;
}
