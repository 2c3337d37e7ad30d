/** The player under `serve`. The game's own code is kept out of its bundle, so that an edit seldom changes that. */
import { fileURLToPath } from "node:url";
import { ownSource } from "../source/own_source.ts";
import { startOf } from "../source/diagnostics.ts";
import { COMMAND_GROUPS } from "../../engine/commands/mod.ts";
import { CODE_ASSET } from "../../format/live.ts";
import { bundle, WORKING_FOLDER } from "./bundler.ts";
import type { GameBuild } from "../pages/game_build.ts";
import { bundlePlayer, type PlayerBundle } from "./bundle.ts";
import { publishAsset } from "./output/hashed_files.ts";

/** The engine's modules that a game's code imports. Its own code is in `data:` addresses. */
const IMPORT = /^import .* from ("(?!data:).*");$/gm;

/** One game's bundles. Each is made again only if its text has changed. */
export class DevPlayer {
  #code?: { source: string; text: string };
  #player?: { key: string; made: PlayerBundle; files: GameBuild["files"] };

  /** `entry` is the text that starts the published player, and holds `codeSource`. */
  async bundle(build: GameBuild, entry: string, codeSource: string, isBoxed: boolean) {
    const modules = engineModules(codeSource);
    const devEntry = swap(
      swap(entry, codeSource, registryOf(modules)),
      JSON.stringify(ownSource("player/mod.tsx")),
      JSON.stringify(ownSource("player/dev/game/mod.tsx")),
    );
    const [made] = await Promise.all([
      this.#bundlePlayer(build, devEntry, isBoxed),
      this.#bundleCode(build, codeSource, modules),
    ]);
    return made;
  }

  async #bundlePlayer(build: GameBuild, entry: string, isBoxed: boolean): Promise<PlayerBundle | undefined> {
    const key = `${isBoxed} ${entry}`;
    if (this.#player?.key !== key) {
      const files: GameBuild["files"] = new Map();
      const made = await bundlePlayer({ ...build, files }, entry, isBoxed);
      if (!made) return undefined;
      this.#player = { key, made, files };
    }
    for (const [path, content] of this.#player.files) build.files.set(path, content);
    return this.#player.made;
  }

  /** A module whose default export takes the engine's modules by path, and gives the `StoryCode`. */
  async #bundleCode(build: GameBuild, source: string, modules: string[]): Promise<void> {
    if (this.#code?.source !== source) {
      const { errors, outputFiles } = await bundle({
        stdin: { contents: `${source}\nexport { code };`, resolveDir: WORKING_FOLDER },
        format: "cjs",
        minify: false,
        plugins: [{
          name: "engine",
          setup: ({ onResolve }) =>
            onResolve({ filter: /./ }, ({ path }) => modules.includes(path) ? { path, external: true } : undefined),
        }],
      });
      for (const { text } of errors) build.report.fatal(startOf(build.root), "bundle", `${text}.`);
      if (!outputFiles) return;
      const text = `export default (modules) => {
        const module = {}, require = (path) => ({ __esModule: true, ...modules[path] });
        (() => { ${outputFiles[0].text} })();
        return module.exports.code;
      };`;
      this.#code = { source, text };
    }
    publishAsset(build, CODE_ASSET, this.#code.text);
  }
}

/** With every command among them, a script may start to use any. */
function engineModules(codeSource: string): string[] {
  const imported = [...codeSource.matchAll(IMPORT)].map(([, path]): string => JSON.parse(path));
  const commands = COMMAND_GROUPS.map(({ module }) => fileURLToPath(module));
  return [...new Set([...commands, ownSource("engine/commands/authored.ts"), ...imported])].sort();
}

function registryOf(modules: string[]): string {
  const paths = modules.map((path) => JSON.stringify(path));
  const imports = paths.map((path, index) => `import * as engine${index} from ${path};`);
  return `${imports.join("\n")}\nconst code = { ${paths.map((path, index) => `${path}: engine${index}`)} };`;
}

function swap(text: string, old: string, fresh: string): string {
  if (!text.includes(old)) throw new Error(`The player's entry lacks ${old.slice(0, 200)}`);
  return text.replace(old, () => fresh);
}

/** The script that `serve` adds to every page. */
export async function bundleClient(): Promise<string> {
  const { errors, outputFiles } = await bundle({ entryPoints: [ownSource("player/dev/page/mod.ts")], format: "iife" });
  if (!outputFiles) throw new Error(`The development client cannot be bundled: ${errors[0].text}`);
  return outputFiles[0].text;
}
