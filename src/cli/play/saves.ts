/** What `--load` and `--save` add to `play`. */
import { printable } from "../../build/source/wording.ts";
import type { Game } from "../../engine/game.ts";
import type { Story } from "../../engine/host.ts";
import type { FittedSave } from "../../engine/save/load.ts";
import { SaveError } from "../../engine/save/read.ts";
import { describeDoubt, HeldSave, prepareSave } from "../../headless/saving.ts";
import type { Keyboard } from "../../headless/terminal.ts";
import { UsageError } from "../support/usage.ts";
import { isSameFile, writeWhole } from "../support/write_whole.ts";
import { cannotLoad, readSaveFile, saveFault, type SaveFile, saveFileText } from "./save_file.ts";

export interface SaveOptions {
  load?: string;
  save?: string;
  locale?: string;
  seed?: number;
}

export class PlaySaves {
  readonly #held = new HeldSave();
  readonly #loaded?: SaveFile;
  #game?: Game;
  #isInDoubt = false;

  /** `sources` are the files that a save must not replace. */
  constructor(readonly story: Story, readonly options: SaveOptions, readonly sources: string[]) {
    const { saveFileName, saves } = story.config.common;
    if (options.save !== undefined && saves.disabled) {
      throw new UsageError('--save has nothing to write: the config of this game says "saves.disabled".');
    }
    if (options.load !== undefined) this.#loaded = readSaveFile(options.load, saveFileName);
  }

  /** Fits the loaded save, and tells of its doubts. It gives nothing if the story would start again unasked. */
  async resume(game: Game, keyboard?: Keyboard): Promise<FittedSave | undefined> {
    const { save, profile, remarks } = this.#loaded!;
    if (this.options.locale !== undefined) delete profile.settings.language;
    const fitted = await prepareSave(game, save, profile).catch((error) => {
      throw error instanceof SaveError ? cannotLoad(this.options.load!, `the save ${saveFault(error)}`) : error;
    });
    const { doubts, state } = fitted;
    this.#isInDoubt = doubts.length > 0;
    if (this.options.seed !== undefined) state.seed = this.options.seed | 0;
    for (const remark of new Set([...remarks, ...doubts.map((doubt) => describeDoubt(doubt, game))])) {
      console.error("%s", printable(remark));
    }
    const lost = doubts.find(({ kind }) => kind === "restart");
    if (!lost || await keyboard?.confirm("Start again?")) return fitted;
    const list = lost.about === "map" ? "renamedMaps" : "renamedLabels";
    console.error(`The save was not loaded. To open it, set "saves.${list}" or "saves.recoveryLabel" in the config.`);
  }

  atPause(game: Game): void {
    this.#game = game;
    if (this.options.save !== undefined) this.#held.autosave(game);
  }

  /** Writes the file of `--save`. It gives false if the game has not come to a place at which a browser saves. */
  write(): boolean {
    const { load, save: file, locale } = this.options;
    const game = this.#game;
    if (file === undefined) return true;
    if (game && !game.fault) this.#held.saveByHand(game);
    if (!game || !this.#held.save) return false;
    const settings = { ...game.profile.settings };
    if (locale !== undefined) settings.language ??= this.story.config.localization.defaultLanguage;
    // Writing over the loaded file must lose neither its other slots nor a save whose place was in doubt.
    const { exported } = this.#loaded ?? {};
    const isKept = exported && isSameFile(load!, file) && (this.#isInDoubt || Object.keys(exported.slots).length > 1);
    const text = saveFileText(this.#held.save, { ...game.profile, settings }, isKept ? exported : undefined);
    writeWhole(file, text, this.sources, "one of the files that are being played");
    return true;
  }
}
