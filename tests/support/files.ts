import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

export const PROJECT = fileURLToPath(new URL("../../", import.meta.url));

/** The conformance cases lie beside the checkout. Tests that need them are skipped without them. */
export const SHARED = join(PROJECT, "..", "shared");
export const hasShared = existsSync(join(SHARED, "conformance"));

// Games in temporary folders have no place in the cache of the person who runs the tests.
process.env.STORYKILN_CACHE ??= join(tmpdir(), "storykiln-test-cache");

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(root: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** A temporary folder with the given files. Declare it with `using`, and it is removed at the end of the block. */
export function tempFolder(files: Files = {}) {
  const path = realpathSync(mkdtempSync(join(tmpdir(), "storykiln-")));
  writeFiles(path, files);
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true, force: true }) };
}
