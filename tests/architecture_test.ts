import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { transform } from "esbuild";
import { PROJECT } from "./support/files.ts";

/** Each imports only those after it. */
const LAYERS = ["cli", "plugins", "lsp", "host", "headless", "build", "player", "engine", "format"];

/** The stages of `src/build/`. Each imports only those before it, and `pipeline.ts` comes last. */
const STAGES = ["source", "maps", "wren", "script", "translate", "link", "pages", "publish", "pipeline.ts"];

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

function importsOf(text: string): string[] {
  const imports = text.matchAll(/(?:^(?:import|export|\})[^"\n]* from |^import |\bimport\()"([^"]+)"/gm);
  return [...imports].map(([, specifier]) => specifier);
}

function forbiddenImports(path: string, text: string): string[] {
  const layer = layerOf(path);
  return importsOf(text).filter((specifier) => {
    if (!specifier.startsWith(".")) return PACKAGES[layer]?.test(specifier) === false;
    const file = posix.join(posix.dirname(path), specifier);
    if (layer !== "build" || layerOf(file) !== "build") return LAYERS.indexOf(layerOf(file)) < LAYERS.indexOf(layer);
    return STAGES.indexOf(file.split("/")[2]) > STAGES.indexOf(path.split("/")[2]);
  });
}

/** The folders that import themselves by way of folders beside them. */
function foldersInCircles(sources: [path: string, text: string][]): string[] {
  const imported = new Map<string, Set<string>>();
  for (const [path, text] of sources) {
    for (const specifier of importsOf(text).filter((specifier) => specifier.startsWith("."))) {
      const [from, to] = [path, posix.join(posix.dirname(path), specifier)].map((file) =>
        posix.dirname(file).split("/")
      );
      const depth = from.findIndex((name, index) => name !== to[index]);
      if (depth < 0 || depth >= to.length) continue;
      const [importer, target] = [from, to].map((steps) => steps.slice(0, depth + 1).join("/"));
      imported.set(importer, (imported.get(importer) ?? new Set<string>()).add(target));
    }
  }
  return [...imported].filter(([folder, targets]) => {
    const reached = new Set(targets);
    for (const one of reached) imported.get(one)?.forEach((next) => reached.add(next));
    return reached.has(folder);
  }).map(([folder]) => folder);
}

/** esbuild replaces only real uses of a global, and not strings, comments or local names. */
async function platformGlobalsIn(text: string): Promise<string[]> {
  const define = Object.fromEntries(PLATFORM_GLOBALS.map((name) => [name, `FORBIDDEN.${name}`]));
  const { code } = await transform(text, { loader: "ts", define });
  return PLATFORM_GLOBALS.filter((name) => code.includes(`FORBIDDEN.${name}`));
}

Deno.test("the sources have the folders of the design, and no others", () => {
  assert.deepEqual(readdirSync(join(PROJECT, "src")).sort(), LAYERS.filter((name) => name !== "plugins").sort());
  assert.deepEqual(readdirSync(join(PROJECT, "src/build")).sort(), STAGES.toSorted());
});

Deno.test("no folders import each other, at any depth", () => {
  assert.deepEqual(foldersInCircles(sourcesIn("src").map((path) => [path, read(path)])), []);
});

Deno.test("imports run one way between the layers, and between the stages of the build", () => {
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

Deno.test("the checks of the layers notice what they are for", async () => {
  const text = 'import {\n  a,\n} from "../build/text.ts";\nimport "node:fs";\nimport("../format/save.ts");';
  assert.deepEqual(forbiddenImports("src/engine/a.ts", text), ["../build/text.ts", "node:fs"]);
  const stages = 'import "../source/a.ts";\nimport "../link/a.ts";\nimport "../pipeline.ts";';
  assert.deepEqual(forbiddenImports("src/build/maps/a.ts", stages), ["../link/a.ts", "../pipeline.ts"]);
  const ring = ["b", "c", "a", "a"].map((
    to,
    index,
  ): [string, string] => [`src/${"abcd"[index]}/x.ts`, `import "../${to}/y/z.ts";`]);
  assert.deepEqual(foldersInCircles(ring), ["src/a", "src/b", "src/c"]);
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
  const onDemand = new RegExp([
    "^src/(lsp|headless|cli/starter)/",
    "^src/build/(wren|translate/(?!add_))",
    "^src/build/maps/(ascii|automap|bake|tiled/(read|syntax)|objects/mod)",
    "/dev[_./]|served_player|reuse/memory",
  ].join("|"));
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
