// @ts-check
/** Makes `dist/`, because Deno refuses TypeScript under `node_modules`. npm runs this with nothing but Node. */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { compile } from "./compile.js";
import { relocate, relocateTypes, TYPE_IMPORT } from "./relocate.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const DIST = join(ROOT, "dist");

/** @type {(path: string, change: (text: string) => string) => void} */
function rewrite(path, change) {
  writeFileSync(join(DIST, path), change(readFileSync(join(DIST, path), "utf8")));
}

/** @type {{ name: string, exports: Record<string, string> }} */
const { name, exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const entries = Object.entries(exports).filter(([, file]) => file.endsWith(".js"));

/**
 * The declarations that an author can reach, by path from `dist`. The others would only have gaps for packages' types.
 * @returns {Set<string>}
 */
function publicTypes() {
  const paths = new Set(entries.map(([, file]) => posix.relative("dist", file).replace(/js$/, "d.ts")));
  for (const path of paths) {
    for (const [, , module] of readFileSync(join(DIST, path), "utf8").matchAll(TYPE_IMPORT)) {
      paths.add(posix.join(posix.dirname(path), `${module}.d.ts`));
    }
  }
  return paths;
}

/**
 * An author's `_config.ts` gets the copy of Storykiln that runs it, even if that is installed somewhere else.
 * @returns {Record<string, string>}
 */
function importMap() {
  const imports = Object.fromEntries(entries.map(([path, file]) => [posix.join(name, path), posix.join("..", file)]));
  return { ...imports, "#host": imports[`${name}/host`] };
}

rmSync(DIST, { recursive: true, force: true });
mkdirSync(DIST);
if (!compile(DIST)) process.exit(1);
const types = publicTypes();
for (const entry of readdirSync(DIST, { recursive: true, encoding: "utf8" })) {
  const path = entry.replaceAll("\\", "/");
  if (types.has(path)) rewrite(path, relocateTypes);
  else if (path.endsWith(".d.ts")) rmSync(join(DIST, path));
  if (!path.endsWith(".js")) continue;
  const source = path.replace(/\.js$/, ".ts");
  rewrite(path, (code) => relocate(code, existsSync(join(ROOT, source)) ? source : `${source}x`));
}
writeFileSync(join(DIST, "import_map.json"), JSON.stringify({ imports: importMap() }));
