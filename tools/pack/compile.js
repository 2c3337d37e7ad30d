// @ts-check
/** Runs the TypeScript compiler, which npm fetches: a fresh clone has no `node_modules`. */
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";

export const TYPESCRIPT = "typescript@7.1.2";

/** `deno check` has checked the sources, so this only strips and declares their types. */
const PROJECT = {
  compilerOptions: {
    target: "esnext",
    module: "preserve",
    strict: true,
    jsx: "react-jsx",
    jsxImportSource: "preact",
    types: [],
    noCheck: true,
    // The result is then the same with and without `node_modules`.
    noResolve: true,
    declaration: true,
    rewriteRelativeImportExtensions: true,
    rootDir: "..",
    outDir: ".",
  },
  include: ["../src", "../plugins"],
  exclude: [],
};

/** The flags of the npm command that is packing or installing us, which are not meant for the one started here. */
const OUTER_FLAGS = /^npm_config_(dry_run|global|json|location|prefix|local_prefix|workspaces?)$/i;

/**
 * Writes a `.js` and a `.d.ts` into `dist` for each source in the folders beside it.
 * @param {string} dist
 * @returns {boolean} Whether it succeeded. If not, the reason is on standard error.
 */
export function compile(dist) {
  const project = join(dist, "tsconfig.json");
  writeFileSync(project, JSON.stringify(PROJECT));
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name)));
  // Standard output belongs to `npm pack`, which prints the name of the file there.
  const { status } = spawnSync(`npm exec --yes --prefer-offline --package ${TYPESCRIPT} -- tsc --project .`, {
    cwd: dist,
    env,
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  rmSync(project);
  return status === 0;
}
