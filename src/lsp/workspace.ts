import { setTimeout as delay } from "node:timers/promises";
import type { Diagnostic } from "../build/source/diagnostics.ts";
import { unsavedTexts } from "../build/source/unsaved.ts";
import { statOf } from "../build/source/layout/files.ts";
import { isWithin, slashPath } from "../build/source/layout/paths.ts";
import { Watcher } from "../host/watcher.ts";
import type { Checker } from "./checker/checker.ts";
import type { CheckResult, GameFacts } from "./facts.ts";
import { gameIn, gameOf, sitesAround } from "./find_game.ts";

/** How long after the last keystroke a check starts. */
const REST_MS = 150;
/** For a game with at most this many characters of script, a request waits until the latest edit has been checked. */
const SMALL_GAME = 300_000;
const LONGEST_WAIT_MS = 3000;

/** The folders that build tools write to, by path from a game or a site. */
const BUILD_OUTPUT = /^(_site|_cache|dist)(\/|$)/;

/** The games that an editor has opened, and the latest check of each. */
export class Workspace {
  readonly #folders: string[] = [];
  readonly #results = new Map<string, CheckResult>();
  readonly #outdated = new Set<string>();
  readonly #games = new Set<string>();
  readonly #watcher = new Watcher((path, root) => !BUILD_OUTPUT.test(slashPath(root, path)));
  #timer?: ReturnType<typeof setTimeout>;
  #running = Promise.resolve();

  constructor(readonly checker: Checker, readonly publish: (diagnostics: Diagnostic[]) => void) {
    this.#followDisk().catch(console.error);
  }

  addFolder(folder: string): void {
    this.#folders.push(folder);
    this.#outdate(gameIn(folder));
  }

  /** `text` is absent once the editor has closed the file. */
  edit(file: string, text?: string): void {
    const isNew = !unsavedTexts.has(file);
    if (text === undefined) unsavedTexts.delete(file);
    else unsavedTexts.set(file, text);
    if (!this.#outdateAround(file) || isNew) this.#outdate(gameOf(file));
  }

  changedOnDisk(file: string): void {
    if (/\.[cm]?[jt]sx?$/.test(file) || statOf(file)?.isDirectory()) this.checker.forgetCode();
    this.#outdateAround(file);
  }

  async factsFor(file: string): Promise<GameFacts | undefined> {
    const game = gameOf(file);
    if (game && !this.#games.has(game)) this.#outdate(game);
    const find = (): GameFacts | undefined => {
      const around = [...this.#results.values()].flatMap(({ games }) => games).filter(({ root }) =>
        isWithin(file, root)
      );
      return around.find(({ root }) => root === game) ?? (game ? undefined : around[0]);
    };
    const known = find();
    if (!known) await this.#checkOutdated();
    else if (known.size <= SMALL_GAME) await Promise.race([this.#checkOutdated(), delay(LONGEST_WAIT_MS)]);
    return find();
  }

  /** Not every editor reports changes on disk, so the server watches for them itself. */
  async #followDisk(): Promise<void> {
    for (let paths; (paths = await this.#watcher.next());) for (const path of paths) this.changedOnDisk(path);
  }

  /** Schedules a new check of the games that a file affects, and returns whether the file lies in any of them. */
  #outdateAround(file: string): boolean {
    const games = [...this.#games].filter((game) => isWithin(file, this.#results.get(game)?.folder ?? game));
    const faulted = [...this.#results].filter(([, { diagnostics }]) =>
      diagnostics.some((found) => found.file === file)
    );
    for (const game of [...games, ...faulted.map(([game]) => game)]) this.#outdate(game);
    return games.length > 0;
  }

  #outdate(game: string | undefined): void {
    if (game === undefined) return;
    this.#games.add(game);
    this.#outdated.add(game);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#checkOutdated(), REST_MS);
  }

  #checkOutdated(): Promise<void> {
    return this.#running = this.#running.then(async () => {
      const games = new Set(this.#outdated);
      this.#outdated.clear();
      if (games.size === 0) return;
      for (const game of games) {
        const sites = sitesAround(game, this.#folders);
        // A change during the first check must not be missed.
        this.#watcher.add(game);
        const result = await this.checker.check({ game, sites, unsaved: unsavedTexts });
        // One check of a site covers all its games, which may now be others than before.
        for (const [root, { folder }] of this.#results) if (folder === result.folder) this.#results.delete(root);
        for (const root of [game, ...result.games.map(({ root }) => root)]) {
          this.#results.set(root, result);
          games.delete(root);
        }
        for (const folder of [result.folder, ...sites]) this.#watcher.add(folder);
      }
      this.publish([...new Set(this.#results.values())].flatMap(({ diagnostics }) => diagnostics));
    }).catch(console.error);
  }
}
