import type { Game } from "../../game.ts";

/** A handler that fails at every step is reported once. */
const reported = new WeakMap<Game, Set<string>>();

/** Runs an author's code. If it throws, now or in its promise, that is reported with its file and the game goes on. */
export function guard<T>(game: Game, file: string | undefined, name: string, work: () => T): T | undefined {
  try {
    const result = work();
    if (result instanceof Promise) result.catch((error) => reportFailure(game, file, name, error));
    return result;
  } catch (error) {
    reportFailure(game, file, name, error);
  }
}

export function reportFailure(game: Game, file: string | undefined, name: string, error: unknown): void {
  const text = `${file}: ${name} failed: ${error instanceof Error ? error.message : error}`;
  const known = reported.get(game) ?? new Set();
  if (known.has(text)) return;
  reported.set(game, known.add(text));
  game.host.effect({ type: "log", values: [text] });
}
