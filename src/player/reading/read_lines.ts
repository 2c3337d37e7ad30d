import type { Game } from "../../engine/game.ts";
import type { LogEntry } from "../../engine/state.ts";
import { TEMPLATE } from "../../format/program.ts";

const LINES = "lines";

/** The identity of the line that waits. A text that no script line shows goes by its words. */
export function keyOfLine(game: Game, entry: LogEntry): string {
  const { frame, program } = game;
  const [id, ...parts] = frame && program.label(frame.label).lines[frame.line] || [];
  if (!id) return keyOfText(game, entry);
  // One line that shows a variable or a result, as in a macro, stands for many texts.
  const isComputed = parts.some((part) => Array.isArray(part) && part[0] !== TEMPLATE);
  return `${frame!.label} ${id} ${isComputed ? keyOfText(game, entry) : ""}`;
}

export function keyOfText(game: Game, { who, text, wording }: LogEntry): string {
  // What the author wrote is the same in every language.
  if (wording) text = JSON.stringify(game.story.translator?.sources(game, wording) ?? wording.fields);
  let hash = 0;
  for (const letter of `${who} ${text}`) hash = (Math.imul(hash, 31) + letter.codePointAt(0)!) >>> 0;
  return hash.toString(36);
}

/**
 * What was read in any playthrough. The profile is written whole and shares its room with the saves, so this is in
 * IndexedDB: a line costs one small write however many came before. Without that database, it lasts for the visit.
 */
export class ReadLines {
  /** Whether the lines of earlier visits are still on their way. */
  isLoading = true;
  readonly #keys = new Set<string>();
  readonly #database: Promise<IDBDatabase>;

  constructor(name: string) {
    this.#database = open(name);
    this.#database
      .then((database) => resultOf(database.transaction(LINES).objectStore(LINES).getAllKeys()))
      .then((keys) => keys.forEach((key) => this.#keys.add(String(key))), () => {})
      .finally(() => this.isLoading = false);
  }

  has(key: string): boolean {
    return this.#keys.has(key);
  }

  add(key: string): void {
    if (this.has(key)) return;
    this.#keys.add(key);
    this.#database.then((database) => {
      const transaction = database.transaction(LINES, "readwrite");
      transaction.objectStore(LINES).put(true, key);
      transaction.commit();
    }).catch(() => {});
  }
}

/** Asynchronous throughout, because a browser may throw at the mere mention of `indexedDB`. */
async function open(name: string): Promise<IDBDatabase> {
  const request = indexedDB.open(name);
  request.onupgradeneeded = () => request.result.createObjectStore(LINES);
  const database = await resultOf(request);
  database.onversionchange = () => database.close();
  return database;
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
