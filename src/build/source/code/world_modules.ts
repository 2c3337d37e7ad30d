/** The modules of a game's maps and objects. They are bundled as one, so that what they share exists once. */
import { join } from "node:path";
import type { BuildOptions } from "esbuild";
import { bundleAuthorCode, moduleUrl } from "./bundle.ts";
import { type Report, startOf } from "../diagnostics.ts";
import * as api from "../../../engine/world/api.ts";
import type { LoadModule } from "../../../engine/world/part.ts";
import { splitSourceMap, WITH_SOURCE_MAP } from "./traces.ts";
import { usedExports } from "../../maps/objects/used_api.ts";

/** The names under which authors import `engine/world/api.ts`. */
const API = ["storykiln/world", "odyc"];

/** Standard output is for results, such as a transcript in JSON. */
const ASIDE = {
  ...console,
  ...Object.fromEntries(
    ["log", "info", "debug", "dir", "table"].map((name) => [name, (...values: unknown[]) => console.error(...values)]),
  ),
};

export interface Modules {
  /** The text of a module whose default export takes the API and gives a `LoadModule`. */
  code: string;
  /** The exports of the API that it may use. */
  used: string[];
  /** Runs it outside a browser, and gives a fresh copy of the modules, as a page that is opened has. */
  start(): Promise<LoadModule>;
}

/** Each file runs when it is first asked for, so one that throws takes no other with it. Paths are from `root`. */
export async function bundleModules(root: string, files: string[], report: Report): Promise<Modules | undefined> {
  const entries = files.map((file) => `${JSON.stringify(file)}: () => require(${JSON.stringify(`./${file}`)})`);
  const stdin = { contents: `module.exports = {${entries}};`, resolveDir: root };
  const blame = { code: "bad-module", at: startOf(join(root, files[0])) };
  const options: BuildOptions = { stdin, format: "cjs", external: API, ...WITH_SOURCE_MAP };
  const bundled = await bundleAuthorCode(root, options, report, blame);
  if (!bundled) return undefined;
  const { code: body, comment } = splitSourceMap(bundled, 1);
  const used = usedExports(body);
  // Odyc's and Astro's examples use the API's names without importing them.
  const scope = `const module = {}, require = () => api, { ${used} } = api;`;
  const code = `export default (api, console = globalThis.console) => { ${scope} (() => {
${body}})(); return (file) => module.exports[file](); };\n`;
  return { code, used, start: async () => (await import(moduleUrl(code + comment))).default(api, ASIDE) };
}
