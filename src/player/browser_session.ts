import { Game } from "../engine/game.ts";
import type { Effect, StoryCode } from "../engine/host.ts";
import { advance } from "../engine/inputs.ts";
import { own } from "../engine/records.ts";
import { imagePath, isExternal } from "../format/asset_paths.ts";
import { assetFile, type Manifest, resourceFile } from "../format/manifest.ts";
import { saveDialog } from "./dialogs/mod.ts";
import type { DialogLoader, Feature, Part } from "./feature.ts";
import { Saves } from "./saves.ts";
import { isOnTitle, type Session, type Signal } from "./session.ts";
import { TEXTS } from "./texts.ts";

const SLOW_MS = 500;

/** Wires the engine to storage, the network and the page. */
export class BrowserSession implements Session {
  readonly game: Game;
  readonly saves: Saves;
  dialog: Part | undefined;
  effects: Effect[] = [];
  readonly #listeners = new Set<(signal: Signal) => void>();
  /** Absolute, so that an address means the same in a style sheet and after the page's own address changes. */
  readonly #root: string;

  constructor(readonly manifest: Manifest, code: StoryCode, readonly features: readonly Feature[]) {
    const { config, lenient, resources } = manifest;
    this.#root = new URL(manifest.root, location.href).href;
    this.saves = new Saves(config.common.saveFileName, () => localStorage);
    const load = async (key: string): Promise<unknown> => {
      const response = await fetch(this.#root + resourceFile(resources[key]));
      if (!response.ok) throw new Error(`${response.status} for ${response.url}`);
      return response.json();
    };
    const effect = (effect: Effect): void => {
      if (effect.type === "log") console.log(...effect.values);
      this.effects.push(effect);
      this.emit(effect);
    };
    const story = { config, lenient, ...code, resources, load };
    this.game = new Game(story, { now: Date.now, effect }, this.saves.readProfile());
  }

  async act<Args extends unknown[]>(action: (game: Game, ...args: Args) => unknown, ...args: Args): Promise<void> {
    const { game } = this;
    if (game.busy) return;
    this.effects = [];
    const notice = setTimeout(() => this.emit({ type: "slow" }), SLOW_MS);
    await game.act(action, ...args);
    clearTimeout(notice);
    await this.show();
  }

  async show(): Promise<void> {
    const { game } = this;
    this.saves.writeProfile(game.profile);
    this.autosave();
    if (game.fault) this.dialog = undefined;
    this.render();
    if (game.state.pause?.kind !== "save" || game.fault) return;
    await (game.config.common.saves.disabled ? this.act(advance) : this.open(saveDialog));
  }

  render(): void {
    // Later, because a component may ask for this while it is being rendered.
    queueMicrotask(() => this.emit({ type: "change" }));
  }

  autosave(): void {
    const { game, saves } = this;
    const { disabled, autosaveDisabledOnLabels = [] } = game.config.common.saves;
    if (disabled || game.fault || game.busy || isOnTitle(game)) return;
    const labels = [game.state.lastJump, ...game.state.stack.map(({ label }) => label)];
    if (autosaveDisabledOnLabels.some((label) => labels.includes(label))) return;
    const wasRefused = saves.refused;
    if (saves.write("auto", game)) this.emit({ type: "saved" });
    if (saves.refused !== wasRefused) this.render();
  }

  async open(load: DialogLoader): Promise<void> {
    try {
      this.dialog = await load();
      this.render();
    } catch {
      this.emit({ type: "notify", text: TEXTS.notLoaded });
      this.close();
    }
  }

  close(): void {
    this.dialog = undefined;
    if (this.game.state.pause?.kind === "save") this.act(advance);
    this.render();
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
