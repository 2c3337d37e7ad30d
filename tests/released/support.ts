/** These tests reach the product only as an author does, so that they outlive any change to its inside. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { storykiln } from "../support/cli.ts";
import { PROJECT } from "../support/files.ts";

const ROOT = join(PROJECT, "tests/fixtures/released");

export const RELEASES = readdirSync(ROOT).filter((id) => statSync(join(ROOT, id)).isDirectory()).sort().map((id) => ({
  id,
  path: (...parts) => join(ROOT, id, ...parts),
  games: readdirSync(join(ROOT, id, "games")).sort(),
  names: (list) => JSON.parse(readFileSync(join(ROOT, id, "names", `${list}.json`), "utf8")),
}));
assert.notEqual(RELEASES.length, 0);

export function filesIn(root) {
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(root, path)).isFile()).map((path) => path.replaceAll("\\", "/")).sort();
}

/** A star stands for any text, slashes included. */
export function matching(paths, pattern) {
  const expression = new RegExp(`^${pattern.replaceAll(".", "\\.").replaceAll("*", ".*")}$`);
  return paths.filter((path) => expression.test(path));
}

/** The output of a command that must succeed. */
export async function succeed(...args) {
  const { code, stdout, stderr } = await storykiln(args);
  assert.equal(code, 0, `storykiln ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}
