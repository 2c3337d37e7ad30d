import { basename } from "node:path";
import { type Mapping, own } from "../data/origins.ts";
import { quote } from "../config/describe.ts";
import { startOf } from "../diagnostics.ts";
import type { GameSource } from "../game_source.ts";
import { filesDirectlyIn, filesIn, folderAt, resolveReference, SCRIPT_FILE } from "./files.ts";
import { dataReference } from "./find_config.ts";
import type { Loading } from "../data/loading.ts";
import { IDENTIFIER, type Module, moduleOfProperty, readModule } from "./modules.ts";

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

/** Warns of the scripts that lie among the listed ones, and that no list names. */
export function reportUnlisted(layout: GameSource["layout"], files: string[], { root, report }: Loading): void {
  const listed = new Set(files);
  for (const file of filesIn(folderAt(root, layout === "narrat" ? "src/scripts" : "scripts"), SCRIPT_FILE)) {
    if (listed.has(file)) continue;
    report.warn(startOf(file), "unlisted-script", `"${basename(file)}" is in no list of scripts, and is not read.`);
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
  const inEntry = entry && scriptsOf(entry, new Set(), loading);
  if (inEntry) return inEntry;
  const module = (entry && moduleOfProperty(entry, "scripts", loading)) ?? readModule(loading.root, usualPath, loading);
  return module && scriptsOf(module, new Set(), loading);
}

/** The scripts in a module's array literals; `undefined` if it has no list that can be read without running it. */
function scriptsOf(module: Module, visited: Set<string>, loading: Loading): string[] | undefined {
  if (visited.has(module.file) || module.code.includes("import.meta.glob")) return undefined;
  visited.add(module.file);
  let files: string[] | undefined = /export\s+default\s*\[\s*\]/.test(module.code) ? [] : undefined;
  for (const [list] of module.code.matchAll(/\[[^[\]]*\]|\.(?:push|concat)\([^()]*\)/g)) {
    for (const [name] of list.matchAll(new RegExp(IDENTIFIER, "gu"))) {
      const reference = module.imports.get(name);
      if (!reference) continue;
      if (SCRIPT_FILE.test(reference.path)) {
        const file = resolveReference(reference, loading.report);
        (files ??= []).push(...file ? [file] : []);
        continue;
      }
      const inner = readModule(reference.from, reference.path, loading);
      const innerFiles = inner && scriptsOf(inner, visited, loading);
      if (innerFiles) (files ??= []).push(...innerFiles);
    }
  }
  return files;
}
