import { readdirSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { slashPath } from "../source/layout/paths.ts";
import type { Suggestions } from "../source/suggest.ts";

export function moduleName(root: string, file: string): string {
  return slashPath(root, file).replace(/\.wren$/, "");
}

/** `./` and `../` start at the importing file. Another name starts at the root, or else at that file. */
function candidates(name: string, from: string, root: string): string[] {
  const folders = /^\.\.?\//.test(name) ? [dirname(from)] : [root, dirname(from)];
  return folders.map((folder) => resolve(folder, `${name}.wren`));
}

/** A name may be too long for the disk, or lead through a file. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function findModuleFile(name: string, from: string, root: string): string | undefined {
  return candidates(name, from, root).find((file) => attempt(() => statSync(file).isFile()));
}

/** A sentence that offers a module near a misspelt one. */
export function suggestModule(name: string, from: string, root: string, suggestions: Suggestions): string {
  if (name.endsWith(".wren")) return ' Leave out the ".wren".';
  const start = /^(\.\.?\/)*/.exec(name)![0];
  const steps = name.slice(start.length).split("/");
  // The misspelling may be in the name of a folder, so every path of as many steps is a candidate.
  const near = candidates(`${start}_`, from, root).map(dirname).flatMap((base) =>
    steps.reduce(
      (paths) => paths.flatMap((path) => attempt(() => readdirSync(path))?.map((entry) => resolve(path, entry)) ?? []),
      [base],
    ).filter((path) => path.endsWith(".wren")).map((path) => start + moduleName(base, path))
  );
  return suggestions.for(name, near, ["random"]);
}
