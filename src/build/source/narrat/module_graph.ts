import type { Loading } from "../data/loading.ts";
import { Report } from "../diagnostics.ts";
import type { Reference } from "../layout/files.ts";
import { findModule, type Module, readModule } from "../layout/modules.ts";

/** A narrat game's entry module, and all modules of its own that this leads to. */
export interface ModuleGraph {
  entry?: Module;
  /** By file, from the entry outwards. */
  modules: Map<string, Module>;
  /** The files that are reached only through a re-export or an import without names. */
  indirect: Set<string>;
}

const NOT_CODE = /\.(narrat|nar|ya?ml|json|css|vue)$/i;

export function readModuleGraph(entry: Module | undefined, loading: Loading): ModuleGraph {
  const modules = new Map(entry ? [[entry.file, entry]] : []);
  addImported(modules, ({ imports }) => imports.values(), loading);
  const directCount = modules.size;
  // The game's lists do not depend on the remaining modules, so their faults are not reported.
  addImported(modules, ({ dependencies }) => dependencies.values(), { ...loading, report: new Report() });
  return { entry, modules, indirect: new Set([...modules.keys()].slice(directCount)) };
}

/** The module that an import leads to. */
export function moduleAt({ modules }: ModuleGraph, reference: Reference | undefined): Module | undefined {
  return reference && modules.get(fileOf(reference) ?? "");
}

function fileOf({ from, path }: Reference): string | undefined {
  return NOT_CODE.test(path) ? undefined : findModule(from, path);
}

function addImported(
  modules: Map<string, Module>,
  importsOf: (module: Module) => Iterable<Reference>,
  loading: Loading,
): void {
  // A Map's iterator also visits what is added on the way.
  for (const importer of modules.values()) {
    for (const reference of importsOf(importer)) {
      const file = fileOf(reference);
      const module = file && !modules.has(file) && readModule(reference.from, reference.path, loading);
      if (module) modules.set(module.file, module);
    }
  }
}
