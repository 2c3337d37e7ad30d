/**
 * `deno task test` runs the browser tests as a few suites, since each file of its own would spend seconds on loading the
 * build and starting a browser. Any test file can still be run alone.
 */
import { readdirSync } from "node:fs";

const ROOT = new URL("../", import.meta.url);

/** The suite of each folder that has one. All other files are in `rest`. */
const SUITES: Record<string, string> = { player: "player", stage: "stage", viewport: "stage", world: "world" };

/** Registers the tests of a file, named from tests/browser. */
export async function addFile(path: string): Promise<void> {
  await import(new URL(path, ROOT).href);
}

export async function addSuite(name: string): Promise<void> {
  const paths = readdirSync(ROOT, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith("_test.ts"));
  for (const path of paths.sort()) if ((SUITES[path.split(/[\\/]/)[0]] ?? "rest") === name) await addFile(path);
}
