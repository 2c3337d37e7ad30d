/** Storykiln is in no registry, so a new game depends on it from wherever this copy came from. */
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { statOf } from "../../build/source/layout/files.ts";
import { reread } from "../../build/source/places.ts";

export interface Origin {
  /** The version of `storykiln` in the game's `package.json`. */
  specifier: string;
  /** A packed file that must be copied into the game, and the path that it has there. */
  packed?: { file: string; path: string };
  /** Only this machine can install it. */
  isLocal: boolean;
}

/** `root` is the folder of Storykiln's own `package.json`. Gives nothing if npm kept no record, as with `--global`. */
export function originOf(root: string): Origin | undefined {
  if (existsSync(join(root, ".git"))) return { specifier: `git+${pathToFileURL(resolve(root)).href}`, isLocal: true };
  for (let folder = resolve(root); folder !== dirname(folder); folder = dirname(folder)) {
    const specifier = basename(folder) === "node_modules" && specifierIn(dirname(folder));
    if (specifier) return fromSpecifier(specifier, dirname(folder));
  }
}

function specifierIn(project: string): string | undefined {
  try {
    const { dependencies, devDependencies } = JSON.parse(reread(join(project, "package.json")).text);
    const specifier: unknown = devDependencies?.storykiln ?? dependencies?.storykiln;
    return typeof specifier === "string" ? specifier : undefined;
  } catch {
    return undefined;
  }
}

function fromSpecifier(specifier: string, project: string): Origin | undefined {
  if (!/^(file:|[./])/.test(specifier)) {
    // The game is meant to be published, and a token in the address is not.
    return { specifier: specifier.replace(/(https?:\/\/)[^/]*@/, "$1"), isLocal: specifier.startsWith("git+file:") };
  }
  const file = resolve(project, specifier.replace(/^file:/, ""));
  const found = statOf(file);
  if (!found) return undefined;
  if (found.isDirectory()) return { specifier: `file:${file}`, isLocal: true };
  const path = `vendor/${basename(file)}`;
  return { specifier: `file:${path}`, packed: { file, path }, isLocal: false };
}
