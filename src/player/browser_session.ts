import { Game } from "../engine/game.ts";
import type { Effect, StoryCode } from "../engine/host.ts";
import { advance } from "../engine/inputs.ts";
import { own } from "../engine/values/records.ts";
import { createSave } from "../engine/save/mod.ts";
import type { Dictionary } from "../engine/state.ts";
import { imagePath, isExternal } from "../format/asset_paths.ts";
import { assetFile, type Manifest, resourceFile } from "../format/manifest.ts";
import type { Save } from "../format/save.ts";
import { FaultDialog } from "./dialogs/fault.tsx";
import type { Feature, Part } from "./feature.ts";
import { attempt } from "./loading/attempt.ts";
import { importLazyChunk, type LazyChunk } from "./loading/lazy_chunk.ts";
import { type Marks, Saves, type TrackPositions } from "./saves/mod.ts";
import { type OutsideSettings, SharedProfile } from "./saves/shared_profile.ts";
import { Store } from "./saves/store.ts";
import { type DialogName, isOnTitle, isOver, type Session, type Signal } from "./session.ts";

const SLOW_MS = 500;
/** Leaves the network and the processor to a game's opening. */
const FIRST_UPKEEP_MS = 4000;
/** The ids that the build gives to any game that names none. */
const STAND_IN_ID = /^(Untitled story|test)$/;

/** Wires the engine to storage, the network and the page. */
export class BrowserSession implements Session {
  readonly game: Game;
  readonly saves: Saves;
  dialog: Part | undefined;
  effects: Effect[] = [];
  lazy?: LazyChunk;
  furthestGlobal?: Dictionary;
  outsideSettings?: OutsideSettings;
  /** The try at the lazy chunk that is under way. */
  #lazyRequest?: Promise<LazyChunk | undefined>;
  /** What the player asked for when the lazy chunk last failed to arrive. */
  #postponed?: (lazy: LazyChunk) => unknown;
  #isUpkeepDue = false;
  readonly #listeners = new Set<(signal: Signal) => void>();
  /** Absolute, so that an address means the same in a style sheet and after the page's own address changes. */
  readonly #root: string;
  readonly #profile: SharedProfile;

  constructor(readonly manifest: Manifest, code: StoryCode, readonly features: readonly Feature[]) {
    const { config, lenient, resources } = manifest;
    this.#root = new URL(manifest.root, location.href).href;
    const id = config.common.saveFileName;
    const store = new Store(STAND_IN_ID.test(id) ? id + new URL(this.#root).pathname : id, () => localStorage);
    this.saves = new Saves(store, manifest.start?.label);
    this.#profile = new SharedProfile(store);
    const load = (key: string): Promise<unknown> => {
      const url = this.#root + resourceFile(resources[key]);
      return attempt(url, async (failures) => {
        const response = await fetch(url, failures ? { cache: "reload" } : {});
        return response.ok ? response.json() : Promise.reject();
      });
    };
    const effect = (effect: Effect): void => {
      if (effect.type === "log") console.log(...effect.values);
      this.effects.push(effect);
      this.emit(effect);
    };
    const story = { config, lenient, ...code, resources, load };
    this.game = new Game(story, { now: Date.now, effect });
    addEventListener("storage", async () => {
      if (this.#hasStoredData) await this.fetchLazy();
      this.syncProfile();
      this.render();
    });
  }

  /** Whether an earlier visit, another tab or narrat has stored something, which only the lazy chunk can read. */
  get #hasStoredData(): boolean {
    const { store } = this.saves;
    return store.names().length > 0 ||
      Boolean(store.readKey(`NARRAT_SAVE_${this.manifest.config.common.saveFileName}`));
  }

  /** Whether the dialog that tells of a missing lazy chunk is open. */
  get #isWaitingForLazy(): boolean {
    return this.dialog === FaultDialog;
  }

  /** The title menu needs the stored settings and saves. */
  async #prepareTitle(): Promise<void> {
    if (this.lazy || this.#isWaitingForLazy || !this.#hasStoredData) return;
    await this.#announceIfSlow(this.#requestLazy());
    if (!this.lazy) this.#postpone(() => {});
  }

  get lostProfile(): boolean {
    return Boolean(this.#profile.copy);
  }

  get mayAutosave(): boolean {
    const { game } = this;
    const { disabled, autosaveDisabledOnLabels = [] } = game.config.common.saves;
    const labels = [game.state.lastJump, ...game.state.stack.map(({ label }) => label)];
    // Nothing is written while the player decides about a save.
    if (this.dialog && this.dialog === this.lazy?.DIALOGS.restart) return false;
    // After an ending there is nothing to continue, so the autosave stays on the last line or choice.
    return !(disabled || game.fault || game.busy || isOnTitle(game) || isOver(this) || this.furthestGlobal ||
      autosaveDisabledOnLabels.some((label) => labels.includes(label)));
  }

  syncProfile(): void {
    const { game: { profile }, furthestGlobal: globalSaveData = profile.globalSaveData } = this;
    this.#profile.sync({ ...profile, globalSaveData }, this.lazy?.mergeProfile, this.outsideSettings);
  }

  begin(action: (game: Game) => void, home: string | undefined, marks: Marks): Promise<void> {
    return this.act((game) => {
      action(game);
      this.noteStart(home, marks);
    });
  }

  noteStart(home: string | undefined, marks: Marks, positions?: TrackPositions): void {
    this.dialog = this.saves.doubt = undefined;
    this.saves.adopt(home, marks);
    this.emit({ type: "started", positions });
    setTimeout(() => {
      this.#isUpkeepDue = true;
      this.lazy?.tend(this);
    }, FIRST_UPKEEP_MS);
  }

  async act<Args extends unknown[]>(action: (game: Game, ...args: Args) => unknown, ...args: Args): Promise<void> {
    const { game } = this;
    if (isOnTitle(game)) await this.#prepareTitle();
    if (game.busy) return;
    this.effects = [];
    this.syncProfile();
    await this.#announceIfSlow(game.act(action, ...args));
    await this.show(!this.dialog);
  }

  async show(isInput = false): Promise<void> {
    const { game } = this;
    if (isOnTitle(game)) await this.#prepareTitle();
    const save = game.fault || game.busy || isOnTitle(game) ? undefined : createSave(game);
    // Rollback hears of it first, because it decides whether the autosave follows.
    this.emit({ type: "acted", save, isInput });
    this.syncProfile();
    this.autosave(save);
    if (game.fault) this.dialog = undefined;
    this.render();
    this.lazy?.continueAfterReload(this);
    if (game.state.pause?.kind !== "save" || game.fault) return;
    await (game.config.common.saves.disabled ? this.act(advance) : this.open("save"));
  }

  render(): void {
    // Later, because a component may ask for this while it is being rendered.
    queueMicrotask(() => this.emit({ type: "change" }));
  }

  autosave(save?: Save): void {
    if (!this.mayAutosave) return;
    const { saves } = this;
    const wasFailing = saves.store.failing;
    if (saves.autosave(save ?? createSave(this.game))) this.emit({ type: "saved" });
    if (saves.moved || saves.store.failing !== wasFailing) this.render();
  }

  async open(dialog: Part | DialogName): Promise<void> {
    if (typeof dialog === "string") return await this.withLazy(({ DIALOGS }) => this.open(DIALOGS[dialog]));
    this.dialog = dialog;
    this.render();
  }

  close(): void {
    this.dialog = undefined;
    if (this.game.state.pause?.kind === "save") this.act(advance);
    this.render();
  }

  async withLazy(work: (lazy: LazyChunk) => unknown): Promise<void> {
    if (!this.lazy) await this.#announceIfSlow(this.#requestLazy());
    if (!this.lazy) return this.#postpone(work);
    await work(this.lazy);
    this.render();
  }

  /** Tells the player that the lazy chunk did not arrive. The dialog calls `fetchLazy` until it does. */
  #postpone(work: (lazy: LazyChunk) => unknown): void {
    this.#postponed = work;
    this.open(FaultDialog);
  }

  async fetchLazy(): Promise<void> {
    if (this.lazy) return;
    const lazy = await this.#requestLazy();
    if (!lazy) return;
    const work = this.#isWaitingForLazy ? this.#postponed : undefined;
    if (work) this.dialog = undefined;
    // An empty action applies the stored language, and shows the title menu with its saves.
    if (isOnTitle(this.game) && this.#hasStoredData) await this.act(() => {});
    if (work) await this.withLazy(work);
    else if (!this.game.busy && lazy.hasSaveNotice(this)) this.render();
  }

  /** All who need the lazy chunk at one time share one request. It never rejects. */
  #requestLazy(): Promise<LazyChunk | undefined> {
    return this.#lazyRequest ??= importLazyChunk().then((lazy) => {
      this.lazy = lazy;
      this.syncProfile();
      lazy.adoptNarratSaves(this.saves, this.game.profile, this.manifest.config);
      if (this.#isUpkeepDue) lazy.tend(this);
      return lazy;
    }, () => this.#lazyRequest = undefined);
  }

  async #announceIfSlow(work: Promise<unknown>): Promise<void> {
    const notice = setTimeout(() => this.emit({ type: "slow" }), SLOW_MS);
    await work;
    clearTimeout(notice);
  }

  assetUrl(path: string): string | undefined {
    if (isExternal(path)) return path;
    const hash = own(this.manifest.assets, path);
    return hash && this.#root + assetFile(path, hash).split("/").map(encodeURIComponent).join("/");
  }

  imageUrl(name: string | undefined): string | undefined {
    return name ? this.assetUrl(imagePath(this.game.config, String(name))) : undefined;
  }

  listen(listener: (signal: Signal) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  emit(signal: Signal): void {
    for (const listener of this.#listeners) listener(signal);
  }
}
