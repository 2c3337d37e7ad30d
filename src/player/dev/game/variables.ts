import type { Game } from "../../../engine/game.ts";
import { unmask } from "../../../engine/values/typed_text.ts";

const MAX_ROWS = 300;
const MAX_VISITS = 20_000;
const MAX_LETTERS = 200;

/** An id only repeats its path, and `extraData` gets a row of its own only when it is empty. */
const BOOKKEEPING = /^(items|skills|quests)\..*\.(id|extraData)$/;

/** Each value that a script can read, by the path that it would write, as far as the path holds `filter`. */
export function variableRows({ frame, state, profile }: Game, filter: string): [path: string, value: string][] {
  const { data, items, stats, skills, quests, world } = state;
  const roots = { data, global: profile.globalSaveData, items, stats, skills, quests, levelState: world?.levelState };
  const rows: [string, string][] = [];
  const seen = new Map<unknown, string>();
  const wanted = filter.trim().toLowerCase();
  const filled = Object.entries(roots).filter(([, value]) => Object.keys(value ?? {}).length > 0);
  // Not by recursion, because a script can nest values deeper than the stack goes.
  const waiting: [string, unknown][] = [...Object.entries(frame?.locals ?? {}), ...filled].reverse();
  for (let visits = 0; waiting.length > 0; visits++) {
    if (rows.length === MAX_ROWS || visits === MAX_VISITS) return [...rows, ["…", "There are more."]];
    const [path, value] = waiting.pop()!;
    const children = typeof value === "object" && !seen.has(value) ? Object.entries(value ?? {}) : [];
    if (children.length > 0) seen.set(value, path);
    else if (path.toLowerCase().includes(wanted) && !BOOKKEEPING.test(path)) {
      rows.push([path, seen.has(value) ? `the same as ${seen.get(value)}` : show(value)]);
    }
    for (const [key, child] of children.reverse()) {
      waiting.push([Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`, child]);
    }
  }
  return rows;
}

function show(value: unknown): string {
  if (typeof value !== "string") return typeof value === "object" ? JSON.stringify(value) : String(value);
  return JSON.stringify(unmask(value.length > MAX_LETTERS ? `${value.slice(0, MAX_LETTERS)}…` : value));
}
