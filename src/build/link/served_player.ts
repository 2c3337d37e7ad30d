/** The player under `serve`. The story's code is kept out of its bundle, so that an edit seldom changes that. */
import { CODE_ASSET } from "../../format/live.ts";
import { COMMAND_MODULES } from "../script/command_plan.ts";
import { codeIn, Import, type Plan } from "../source/code/plan.ts";
import { startOf } from "../source/diagnostics.ts";
import { ownSource } from "../source/own_source.ts";
import { bundlePlayer, type PlayerBundle } from "./bundle.ts";
import { bundle, WORKING_FOLDER } from "./bundler.ts";
import { detachedEntry, playerEntry } from "./entry.ts";
import type { FeaturePlan } from "./features.ts";
import type { GameOutput } from "./output/game_output.ts";
import { publishAsset } from "./output/hashed_files.ts";

/** One game's bundles. Each is made again only if its entry has changed. */
export class ServedPlayer {
  #story?: { entry: string; text: string };
  #player?: { key: string; made: PlayerBundle; files: GameOutput["files"] };

  async bundle(
    game: GameOutput,
    story: Plan,
    features: FeaturePlan,
    isBoxed: boolean,
  ): Promise<PlayerBundle | undefined> {
    // With every command among the modules, a script may start to use any.
    const imported = [...codeIn(story)].flatMap((code) => code instanceof Import ? code.file : []);
    const files = [...new Set([...COMMAND_MODULES, ...imported])].sort();
    const modules = Object.fromEntries(files.map((file) => [file, new Import(file, "*")]));
    const [made] = await Promise.all([
      this.#bundlePlayer(game, playerEntry("player/dev/game/mod.tsx", modules, features), isBoxed),
      this.#bundleStory(game, detachedEntry(story)),
    ]);
    return made;
  }

  async #bundlePlayer(game: GameOutput, entry: string, isBoxed: boolean): Promise<PlayerBundle | undefined> {
    const key = `${isBoxed} ${entry}`;
    if (this.#player?.key !== key) {
      const files: GameOutput["files"] = new Map();
      const made = await bundlePlayer({ ...game, files }, entry, isBoxed);
      if (!made) return undefined;
      this.#player = { key, made, files };
    }
    for (const [path, content] of this.#player.files) game.files.set(path, content);
    return this.#player.made;
  }

  async #bundleStory(game: GameOutput, entry: string): Promise<void> {
    if (this.#story?.entry !== entry) {
      const stdin = { contents: entry, resolveDir: WORKING_FOLDER };
      const { errors, outputFiles } = await bundle({ stdin, format: "esm", minify: false });
      for (const { text } of errors) game.report.fatal(startOf(game.root), "bundle", `${text}.`);
      if (!outputFiles) return;
      this.#story = { entry, text: outputFiles[0].text };
    }
    publishAsset(game, CODE_ASSET, this.#story.text);
  }
}

/** The script that `serve` adds to every page. */
export async function bundleClient(): Promise<string> {
  const { errors, outputFiles } = await bundle({ entryPoints: [ownSource("player/dev/page/mod.ts")], format: "iife" });
  if (!outputFiles) throw new Error(`The development client cannot be bundled: ${errors[0].text}`);
  return outputFiles[0].text;
}
