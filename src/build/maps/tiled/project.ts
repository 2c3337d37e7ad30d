import { existsSync, readdirSync, statSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { Report } from "../../source/diagnostics.ts";
import { readText } from "../../source/text.ts";
import type { TextReader } from "./read/files.ts";
import { JsonFile } from "./read/json_file.ts";
import type { CustomTypes } from "./types/custom_types.ts";
import { readTypes } from "./read/custom_types.ts";

export interface Project {
  file: string;
  /** The rules for maps that have no `rules.txt` beside them. */
  rulesFile?: string;
  types: CustomTypes;
  /** The project file, and the object types file that it names. */
  sources: string[];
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
  const fields = json.fields(json.root, "project");
  const [rulesFile, objectTypesFile] = ["automappingRulesFile", "objectTypesFile"].map((key) => {
    const stated = fields.optional(key);
    return stated ? json.path(stated) : undefined;
  });
  const objectTypes = objectTypesFile ? read(objectTypesFile, report, { namedAt: fields.at }) : undefined;
  const sources = objectTypesFile ? [json.file, objectTypesFile] : [json.file];
  return { file: json.file, rulesFile, types: readTypes(json, objectTypes, report), sources };
}
