/** The modules of a game's maps and objects. They are bundled as one, so that what they share exists once. */
import { join } from "node:path";
import type { BuildOptions } from "esbuild";
import { bundleAuthorCode } from "./bundle.ts";
import { type Report, startOf } from "../diagnostics.ts";
import * as api from "../../../engine/world/api.ts";
import { splitSourceMap, WITH_SOURCE_MAP } from "./traces.ts";
import { Call, GameModule, Import, OutsideBrowser } from "./plan.ts";

/** The names under which authors import `engine/world/api.ts`. */
const API = ["storykiln/world", "odyc"];

/** Standard output is for results, such as a transcript in JSON. */
const ASIDE = {
  ...console,
  ...Object.fromEntries(
    ["log", "info", "debug", "dir", "table"].map((name) => [name, (...values: unknown[]) => console.error(...values)]),
  ),
};

/**
 * Gives the plan of a `LoadModule`, or nothing if the code has faults. Each file runs when it is first asked for, so
 * one that throws takes no other with it. Paths are from `root`.
 */
export async function bundleModules(root: string, files: string[], report: Report): Promise<Call | undefined> {
  const entries = files.map((file) => `${JSON.stringify(file)}: () => require(${JSON.stringify(`./${file}`)})`);
  const stdin = { contents: `module.exports = {${entries}};`, resolveDir: root };
  const blame = { code: "bad-module", at: startOf(join(root, files[0])) };
  const options: BuildOptions = { stdin, format: "cjs", external: API, ...WITH_SOURCE_MAP };
  const bundled = await bundleAuthorCode(root, options, report, blame);
  if (!bundled) return undefined;
  const { code: body, comment } = splitSourceMap(bundled, 1);
  // Odyc's and Astro's examples use the API's names without importing them.
  const scope = `const module = {}, require = () => api, { ${Object.keys(api)} } = api;`;
  const code = `export default (api, console = globalThis.console) => { ${scope} (() => {
${body}})(); return (file) => module.exports[file](); };\n`;
  return new Call(new GameModule(code, comment), new Import("engine/world/api.ts", "*"), new OutsideBrowser(ASIDE));
}
