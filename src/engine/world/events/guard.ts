import type { Game } from "../../game.ts";

/** A handler that fails at every step is reported once. */
const reported = new WeakMap<Game, Set<string>>();

/** The handler that is running, so that the failure of a promise that it creates can be attributed to it. */
let running: [file: string | undefined, name: string] = [undefined, "A callback"];

/** Runs an author's code. If it throws, now or in its promise, that is reported with its file and the game goes on. */
export function guard<T>(game: Game, file: string | undefined, name: string, work: () => T): T | undefined {
  const outer = running;
  running = [file, name];
  try {
    const result = work();
    if (result instanceof Promise) result.catch((error) => reportFailure(game, file, name, error));
    return result;
  } catch (error) {
    reportFailure(game, file, name, error);
  } finally {
    running = outer;
  }
}

/**
 * Wraps a promise for authors' code. If a chain of its callbacks fails, that is reported as an error of their handler.
 */
export function watched<T>(game: Game, promise: Promise<T>, [file, name] = running): Promise<T> {
  const then = promise.then.bind(promise);
  let isLast = true;
  then(undefined, (error) => isLast && reportFailure(game, file, name, error));
  promise.then = (onValue, onError) => {
    isLast = false;
    return watched(game, then(onValue, onError), [file, name]);
  };
  return promise;
}

export function reportFailure(game: Game, file: string | undefined, name: string, error: unknown): void {
  const text = `${file ? `${file}: ` : ""}${name} failed: ${error instanceof Error ? error.message : error}`;
  const known = reported.get(game) ?? new Set();
  if (known.has(text)) return;
  reported.set(game, known.add(text));
  game.host.effect({ type: "log", values: [text], error });
}
