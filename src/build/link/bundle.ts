import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "esbuild";
import { LAZY_CHUNK_FILE } from "../../format/manifest.ts";
import { positionOf } from "../source/code/bundle.ts";
import { ownSource } from "../source/own_source.ts";
import { startOf } from "../source/diagnostics.ts";
import { bundle, WORKING_FOLDER } from "./bundler.ts";
import type { GameOutput } from "./output/game_output.ts";
import { contentHash } from "./output/hashed_files.ts";
import { planStory } from "./story.ts";

export interface PlayerBundle {
  script: string;
  css: string;
}

const LAZY = ownSource("player/lazy.ts");
const BOX = ownSource("player/page/box.ts");
const BOX_EVENTS = ownSource("player/page/box_events.ts");
const JSX = ownSource("player/jsx.ts");
const FIRST_SCRIPT = "main.js";

/** esbuild cannot see Deno's cache of packages, but Deno can say where each one is. */
const denoResolver: Plugin = {
  name: "deno-resolver",
  setup(build) {
    build.onResolve({ filter: /^file:/ }, ({ path }) => ({ path: fileURLToPath(path) }));
    build.onResolve({ filter: /^preact($|\/)/ }, ({ path }) => ({ path: fileURLToPath(import.meta.resolve(path)) }));
  },
};

/**
 * esbuild puts what two entry points share into one chunk. Both of these import the game's start, so that chunk is all
 * that the first line needs, and serves as the page's script. The `eager` entry gives only the style sheet.
 */
function entryModules(start: string): Plugin {
  const modules: Record<string, string> = {
    "storykiln:start": start,
    "storykiln:eager": 'import "storykiln:start";',
    "storykiln:lazy": `import "storykiln:start"; export * from ${JSON.stringify(LAZY)};`,
  };
  return {
    name: "entry-modules",
    setup(build) {
      build.onResolve({ filter: /^storykiln:(start|eager|lazy)$/ }, ({ path }) => ({ path, namespace: "entry" }));
      build.onLoad(
        { filter: /./, namespace: "entry" },
        ({ path }) => ({ contents: modules[path], loader: "ts", resolveDir: WORKING_FOLDER }),
      );
    },
  };
}

/** Bundles the player from the text of its entry module into the build. If it `isBoxed`, it can stand inside a text. */
export async function bundlePlayer(
  build: GameOutput,
  entry: string,
  isBoxed = false,
): Promise<PlayerBundle | undefined> {
  const { errors, outputFiles } = await bundle({
    entryPoints: { eager: "storykiln:eager", [basename(LAZY_CHUNK_FILE, ".js")]: "storykiln:lazy" },
    chunkNames: basename(FIRST_SCRIPT, ".js"),
    format: "esm",
    target: "es2022",
    splitting: true,
    jsxFactory: "storykilnElement",
    jsxFragment: "storykilnFragment",
    inject: isBoxed ? [JSX, BOX_EVENTS] : [JSX],
    define: { "import.meta.url": '""' },
    dropLabels: build.compiled && planStory(build).world ? [] : ["WITH_MAPS"],
    loader: { ".svg": "dataurl", ".png": "dataurl" },
    plugins: [denoResolver, entryModules(isBoxed ? `import ${JSON.stringify(BOX)};\n${entry}` : entry)],
  });
  // The game's own modules are part of the bundle, so these can be the author's mistakes.
  for (const error of errors) {
    build.report.fatal(positionOf(error, WORKING_FOLDER) ?? startOf(build.root), "bundle", `${error.text}.`);
  }
  if (!outputFiles) return undefined;

  const textOf = (name: string): string => outputFiles.find(({ path }) => basename(path) === name)?.text ?? "";
  // The two scripts name each other, so the hash of their content is in the name of their folder.
  const scripts = [FIRST_SCRIPT, LAZY_CHUNK_FILE];
  const folder = `player/${contentHash(scripts.map(textOf).join("\n"))}`;
  for (const name of scripts) build.files.set(`${folder}/${name}`, textOf(name));
  return { script: `${folder}/${FIRST_SCRIPT}`, css: textOf("eager.css") };
}
