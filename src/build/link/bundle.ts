import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "esbuild";
import { positionOf } from "../source/code/bundle.ts";
import { ownSource } from "../source/own_source.ts";
import { startOf } from "../source/diagnostics.ts";
import { bundle, WORKING_FOLDER } from "./bundler.ts";
import type { GameOutput } from "./output/game_output.ts";
import { contentHash } from "./output/hashed_files.ts";
import { withFetchedParts } from "./fetched_parts.ts";

export interface PlayerBundle {
  script: string;
  css: string;
}

const ENTRY = "player/main.js";
const BOX = ownSource("player/page/box.ts");
const BOX_EVENTS = ownSource("player/page/box_events.ts");
const JSX = ownSource("player/jsx.ts");
const START = "storykiln:start";

/** esbuild cannot see Deno's cache of packages, but Deno can say where each one is. */
const denoResolver: Plugin = {
  name: "deno-resolver",
  setup(build) {
    build.onResolve({ filter: /^file:/ }, ({ path }) => ({ path: fileURLToPath(path) }));
    build.onResolve({ filter: /^preact($|\/)/ }, ({ path }) => ({ path: fileURLToPath(import.meta.resolve(path)) }));
  },
};

/**
 * esbuild makes a chunk for each set of entry points that share code, and many small chunks compress badly. If every
 * lazy module imports the start, all that the start needs is one chunk.
 */
function oneEagerChunk(start: string): Plugin {
  return {
    name: "one-eager-chunk",
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${START}$`) }, () => ({ path: "start", namespace: "start" }));
      build.onLoad(
        { filter: /./, namespace: "start" },
        () => ({ contents: start, loader: "ts", resolveDir: WORKING_FOLDER }),
      );
      build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
        return kind === "dynamic-import" ? { path: resolve(resolveDir, path), namespace: "lazy" } : undefined;
      });
      build.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
        contents: `import "${START}"; export * from ${JSON.stringify(path)};`,
        resolveDir: WORKING_FOLDER,
      }));
    },
  };
}

/** Bundles the player from the text of its entry module into the build. If it `isBoxed`, it can stand inside a text. */
export async function bundlePlayer(
  build: GameOutput,
  entry: string,
  isBoxed = false,
): Promise<PlayerBundle | undefined> {
  const { errors, outputFiles, metafile } = await bundle({
    stdin: { contents: `import "${START}";`, loader: "ts", resolveDir: WORKING_FOLDER },
    entryNames: "main",
    chunkNames: "chunk-[hash]",
    format: "esm",
    target: "es2022",
    splitting: true,
    jsxFactory: "storykilnElement",
    jsxFragment: "storykilnFragment",
    inject: isBoxed ? [JSX, BOX_EVENTS] : [JSX],
    define: { "import.meta.url": '""' },
    loader: { ".svg": "dataurl", ".png": "dataurl" },
    plugins: [denoResolver, oneEagerChunk(isBoxed ? `import ${JSON.stringify(BOX)};\n${entry}` : entry)],
  });
  // The game's own modules are part of the bundle, so these can be the author's mistakes.
  for (const error of errors) {
    build.report.fatal(positionOf(error, WORKING_FOLDER) ?? startOf(build.root), "bundle", `${error.text}.`);
  }
  if (!outputFiles) return undefined;

  // With lazy parts, esbuild's entry only imports the eager chunk. That chunk takes its place, which saves a request.
  const eager = metafile.outputs[ENTRY].imports.find(({ kind, external }) => kind === "import-statement" && !external);
  const start = basename(eager?.path ?? ENTRY);
  const scripts = outputFiles.filter(({ path }) => path.endsWith(".js") && !(eager && basename(path) === "main.js"));
  // esbuild's own hashes depend on where the sources lie, so the scripts are numbered and hashed here.
  const names = new Map(scripts.map(({ path }, index) => [basename(path), `part${index}`])).set(start, "main");
  const rename = (text: string, hash: string) =>
    withFetchedParts(
      text.replace(/chunk-[A-Z\d]{8}\.js/g, (name) => names.has(name) ? `${names.get(name)}.${hash}.js` : name),
    );
  const hash = contentHash(scripts.map(({ text }) => rename(text, "")).join("\n"));
  const sitePath = (path: string) => `player/${names.get(basename(path))}.${hash}.js`;
  for (const { path, text } of scripts) build.files.set(sitePath(path), rename(text, hash));
  const css = outputFiles.find(({ path }) => basename(path) === "main.css")?.text ?? "";
  return { script: sitePath(start), css };
}
