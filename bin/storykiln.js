#!/usr/bin/env node
// @ts-check
/** The installed command. It runs Storykiln on the Deno that npm installed beside it. */
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import process from "node:process";
import { fileURLToPath } from "node:url";

/** @type {(path: string) => string} */
const built = (path) => fileURLToPath(new URL(`../dist/${path}`, import.meta.url));

/**
 * The binary itself, which is there even if no install script ran. Where npm has none, Deno may be on the `PATH`.
 * @returns {string}
 */
function findDeno() {
  const { platform, arch } = process;
  const binary = `@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}/deno`;
  try {
    const besideDeno = createRequire(createRequire(import.meta.url).resolve("deno/package.json"));
    return besideDeno.resolve(platform === "win32" ? `${binary}.exe` : binary);
  } catch {
    return "deno";
  }
}

/** @type {(message: string) => never} */
function fail(message) {
  console.error(`storykiln: ${message}`);
  process.exit(2);
}

// In a clone, npx finds this file before any game's.
if (!createRequire(import.meta.url).resolve.paths("cac")?.some((folder) => existsSync(`${folder}/cac`))) {
  fail('This copy lacks its dependencies. Run the command in your game\'s folder, after "npm install" there.');
}

const main = built("src/cli/main.js");
if (!existsSync(main)) {
  fail('This copy was not built. Install it again and let its "prepare" script run, or install the packed file.');
}

// Whatever configures the author's own code must not configure Storykiln, and Deno must write nothing beside it.
const flags = ["--no-config", "--no-lock", "--node-modules-dir=manual", `--import-map=${built("import_map.json")}`];
const child = spawn(findDeno(), ["run", "--allow-all", "--quiet", ...flags, main, ...process.argv.slice(2)], {
  stdio: "inherit",
  env: { ...process.env, DENO_NO_UPDATE_CHECK: "1", DENO_NO_PACKAGE_JSON: "1" },
});

for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
  process.on(signal, () => child.kill(signal));
}
child.on("error", ({ message }) => {
  fail(`Cannot start Deno (${message}). Install Storykiln with its optional dependencies, or put Deno on the PATH.`);
});
child.on("exit", (code, signal) => process.exit(signal ? 128 + constants.signals[signal] : code));
