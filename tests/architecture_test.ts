import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { transform } from "esbuild";
import { PROJECT } from "./support/files.ts";

const BUILD = [
  "site",
  "play",
  "script",
  "translate",
  "objects",
  "wren",
  "ascii",
  "bake",
  "automap",
  "tiled",
  "content",
  "engine",
  "format",
];

/** What each layer may import besides itself. src/site/ alone imports the player, to render its first paint. */
const ALLOWED: Record<string, string[]> = {
  ...Object.fromEntries(BUILD.map((layer) => [layer, BUILD])),
  lsp: ["host", "plugins", ...BUILD],
  starter: ["lsp", ...BUILD],
  cli: ["starter", "lsp", "host", "plugins", ...BUILD],
  host: ["plugins", ...BUILD],
  plugins: BUILD,
  site: [...BUILD, "player"],
  player: ["engine", "format"],
  engine: ["format"],
  format: [],
};

/** The packages that code for the browser may import. */
const PACKAGES: Record<string, RegExp> = { player: /^(preact|@preact\/signals)(\/|$)/, engine: /^$/, format: /^$/ };

/** `setTimeout` is on every platform, and the interpreter yields with it so that a long script freezes no tab. */
const PLATFORM_GLOBALS = [
  ...["Deno", "process", "globalThis", "self", "window", "document", "navigator", "location", "localStorage", "fetch"],
  ...["setInterval", "requestAnimationFrame", "performance", "crypto", "Math.random", "Date.now"],
];

const read = (path: string): string => readFileSync(join(PROJECT, path), "utf8");
const layerOf = (path: string): string => path.replace(/^src\//, "").split("/")[0];

function sourcesIn(folder: string): string[] {
  return readdirSync(join(PROJECT, folder), { recursive: true, encoding: "utf8" })
    .filter((path) => /\.tsx?$/.test(path)).map((path) => `${folder}/${path.replaceAll("\\", "/")}`);
}

function forbiddenImports(path: string, text: string): string[] {
  const layer = layerOf(path);
  const imports = text.matchAll(/(?:^(?:import|export|\})[^"\n]* from |^import |\bimport\()"([^"]+)"/gm);
  return [...imports].map(([, specifier]) => specifier).filter((specifier) => {
    if (!specifier.startsWith(".")) return PACKAGES[layer]?.test(specifier) === false;
    const file = posix.join(posix.dirname(path), specifier);
    // The interface's texts are data that translators need.
    if (layer === "translate" && /^src\/player\/.*texts\.ts$/.test(file)) return false;
    const target = layerOf(file);
    return target !== layer && !ALLOWED[layer]?.includes(target);
  });
}

/** esbuild replaces only real uses of a global, and not strings, comments or local names. */
async function platformGlobalsIn(text: string): Promise<string[]> {
  const define = Object.fromEntries(PLATFORM_GLOBALS.map((name) => [name, `FORBIDDEN.${name}`]));
  const { code } = await transform(text, { loader: "ts", define });
  return PLATFORM_GLOBALS.filter((name) => code.includes(`FORBIDDEN.${name}`));
}

Deno.test("imports run one way between the layers", () => {
  const faults = [...sourcesIn("src"), ...sourcesIn("plugins")]
    .flatMap((path) => forbiddenImports(path, read(path)).map((specifier) => `${path} imports ${specifier}`));
  assert.deepEqual(faults, []);
});

Deno.test("the engine uses no DOM, no Deno API, no clock and no chance of its own", async () => {
  const faults: string[] = [];
  for (const path of sourcesIn("src/engine")) {
    for (const name of await platformGlobalsIn(read(path))) faults.push(`${path} uses ${name}`);
  }
  assert.deepEqual(faults, []);
});

Deno.test("code for the browser exports no variable that changes, since a lazy part would get a copy", () => {
  const sources = ["src/player", "src/engine", "src/format"].flatMap(sourcesIn);
  assert.deepEqual(sources.filter((path) => /^export (let|var) /m.test(read(path))), []);
});

Deno.test("the checks of the layers notice what they are for", async () => {
  const text = 'import {\n  a,\n} from "../content/text.ts";\nimport "node:fs";\nimport("../format/save.ts");';
  assert.deepEqual(forbiddenImports("src/engine/a.ts", text), ["../content/text.ts", "node:fs"]);
  assert.deepEqual(await platformGlobalsIn('const window = "Deno"; document.title = window;'), ["document"]);
});

Deno.test("build starts without the code of maps, Wren, translation, serving and playing, or a heavy package", () => {
  const loaded = new Set(["src/cli/main.ts", "src/cli/build.ts"]);
  const packages = new Set<string>();
  for (const path of loaded) {
    for (const [, specifier] of read(path).matchAll(/^(?:import|export)(?! type )(?:[^";]* from)? "([^"]+)"/gm)) {
      if (specifier.startsWith(".")) loaded.add(posix.join(posix.dirname(path), specifier));
      else if (!specifier.startsWith("node:")) packages.add(specifier.split("/")[0]);
    }
  }
  const onDemand =
    /^src\/(ascii|automap|wren|translate|lsp|play|starter|bake\/(?!mod)|tiled\/(read|syntax)|objects\/mod)\b|\/dev[_./]|reuse\/memory/;
  assert.deepEqual([...loaded].filter((path) => onDemand.test(path)), []);
  assert.deepEqual([...packages].sort(), ["cac", "preact", "preact-render-to-string", "valibot", "yaml"]);
});

Deno.test("every path of the project that the guide names exists", () => {
  const named = read("docs/architecture.md").matchAll(/`(?:deno run -A )?((?:src|plugins|tests|tools|bin)\/[\w./]*)`/g);
  assert.deepEqual([...named].map(([, path]) => path).filter((path) => !existsSync(join(PROJECT, path))), []);
});

Deno.test("the lock file names no registry", () => {
  assert.doesNotMatch(read("deno.lock"), /https?:\/\//);
});
