import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";

/** The first of some browsers that is on `PATH` and runs: Ubuntu has stand-ins that only say how to install one. */
export function findProgram(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((file) => existsSync(file) && spawnSync(file, ["--version"]).status === 0);
}
