import { basename } from "node:path";
import { type Mapping, own } from "../data/origins.ts";
import { quote } from "../config/describe.ts";
import { startOf } from "../diagnostics.ts";
import type { GameSource } from "../game_source.ts";
import { filesDirectlyIn, filesIn, folderAt, resolveReference, SCRIPT_FILE } from "./files.ts";
import { dataReference } from "./find_config.ts";
import type { Loading } from "../data/loading.ts";
import { type Module, moduleOfProperty, readModule } from "./modules.ts";
import { scriptsListedIn } from "./script_lists.ts";

/** The script files of a game, in loading order. */
export function findScripts(
  layout: GameSource["layout"],
  sections: Mapping,
  entry: Module | undefined,
  loading: Loading,
): string[] {
  const { root, publicDir } = loading;
  const listed = listedInConfig(sections, loading);
  const imported = listedInModules(layout === "narrat" ? "src/scripts" : "scripts", entry, loading);
  if (imported || (listed && entry)) return [...new Set([...listed ?? [], ...imported ?? []])];
  if (layout === "storykiln") {
    return listed ?? [...filesDirectlyIn(root, SCRIPT_FILE), ...filesIn(folderAt(root, "scripts"), SCRIPT_FILE)];
  }
  const inSource = filesIn(folderAt(root, "src"), SCRIPT_FILE);
  return [...new Set([...listed ?? filesIn(publicDir, SCRIPT_FILE), ...inSource])];
}

/** Points out the scripts that lie among the listed ones, and that no list names. */
export function reportUnlisted(layout: GameSource["layout"], files: string[], { root, report }: Loading): void {
  const listed = new Set(files);
  for (const file of filesIn(folderAt(root, layout === "narrat" ? "src/scripts" : "scripts"), SCRIPT_FILE)) {
    if (listed.has(file)) continue;
    report.hint(startOf(file), "unlisted-script", `"${basename(file)}" is in no list of scripts, and is not read.`);
  }
}

function listedInConfig(sections: Mapping, loading: Loading): string[] | undefined {
  const { origins, report } = loading;
  const list = own(sections, "scripts") ?? [];
  const listAt = origins.locate(sections, ["scripts"]);
  if (!listAt) return undefined;
  if (!Array.isArray(list)) {
    report.error(listAt, "invalid-config", `scripts must be a list of files, but is ${quote(list)}.`);
    return undefined;
  }
  if (list.length === 0) return undefined;
  return list.flatMap((path: unknown, index) => {
    const at = origins.locate(list, [index]) ?? listAt;
    if (typeof path === "string") return resolveReference(dataReference(path, at, sections, loading), report) ?? [];
    report.error(at, "invalid-config", `scripts[${index}] must be the path of a file, but is ${quote(path)}.`);
    return [];
  });
}

function listedInModules(usualPath: string, entry: Module | undefined, loading: Loading): string[] | undefined {
  const inEntry = entry && scriptsListedIn(entry, loading);
  if (inEntry) return inEntry;
  const module = (entry && moduleOfProperty(entry, "scripts", loading)) ?? readModule(loading.root, usualPath, loading);
  return module && scriptsListedIn(module, loading);
}
