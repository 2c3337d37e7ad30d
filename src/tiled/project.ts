import { existsSync, readdirSync, statSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { Report } from "../content/diagnostics.ts";
import { readText } from "../content/text.ts";
import type { TextReader } from "./read/files.ts";
import { JsonFile } from "./read/json_file.ts";

export interface Project {
  file: string;
  /** The rules for maps that have no `rules.txt` beside them. */
  rulesFile?: string;
}

/**
 * The nearest `*.tiled-project` in a map's folder or above; of several in one folder, the first by name. The search
 * ends at the root of a Git repository, and does not rise into the home or the temporary folder, where strays gather.
 */
export function findProjectFile(mapFile: string): string | undefined {
  for (let folder = dirname(resolve(mapFile));; folder = dirname(folder)) {
    const [first] = projectFilesIn(folder);
    if (first) return first;
    if (existsSync(join(folder, ".git")) || [folder, homedir(), tmpdir()].includes(dirname(folder))) return undefined;
  }
}

function projectFilesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => /^(?!\._).*\.tiled-project$/i.test(name)).sort();
    return names.map((name) => join(folder, name)).filter((file) =>
      statSync(file, { throwIfNoEntry: false })?.isFile()
    );
  } catch {
    // A folder above the game may be closed to this user.
    return [];
  }
}

/** Throws a `ContentError` if the file is missing or damaged. */
export function readProject(path: string, report: Report, read: TextReader = readText): Project {
  const json = new JsonFile(read(resolve(path), report), "project");
  const rules = json.fields(json.root, "project").optional("automappingRulesFile");
  return { file: json.file, rulesFile: rules ? json.path(rules) : undefined };
}
