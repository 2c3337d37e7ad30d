/** Finds the modules that a map's `Module::Class` names. */
import { join, posix } from "node:path";
import { parseCode } from "../../source/javascript/parse.ts";
import { importedPath } from "../../source/javascript/syntax.ts";
import { listFiles } from "../../source/layout/files.ts";
import { reread } from "../../source/places.ts";
import { didYouMean } from "../../source/suggest.ts";
import type { ClassModules } from "../../../engine/world/classes/part.ts";
import { checkClasses } from "./check/classes.ts";
import type { Linker, Linking } from "./linking.ts";
import { classUses } from "./placed_objects.ts";
import { findWrenModules, INIT } from "../../source/layout/find_wren.ts";

const FOLDER = "objects";

/** The languages of a module. Of two files with one name, the earlier here wins. */
const EXTENSIONS = [".ts", ".js"];

export const linkClasses: Linker = (linking) => {
  const { root, report, wren } = linking;
  const uses = classUses(linking);
  if (uses.length === 0) return;
  const available = findModules(root);
  const modules: ClassModules = {};
  const add = (module: string): void => {
    const file = available.get(module);
    if (!file || Object.hasOwn(modules, module)) return;
    linking.modules.add(modules[module] = file);
    // What a module imports may hold the classes of its fields, and of the entities that it adds.
    for (const node of parseCode(reread(join(root, file)).text).nodes) {
      const path = importedPath(node)?.value;
      if (path?.startsWith(".")) add(posix.join(module, "..", path).replace(/\.[jt]s$/, ""));
    }
  };
  for (const { module, claim, at } of uses) {
    add(module);
    if (available.has(module) || wren?.names.has(module)) continue;
    const files = `${FOLDER}/${module}.ts, .js or .wren`;
    const hint = didYouMean(module, [...available.keys(), ...findWrenModules(root).keys()]);
    report.error(at, "unknown-class", `${claim}, but there is no ${files}.${hint}`);
  }
  linking.parts.set("engine/world/classes/part.ts", { ...wren?.files, ...modules });
  return (load) => checkClasses(linking, uses, modules, load);
};

/** The names of the Wren modules that the game starts from. */
export function neededWrenModules(linking: Linking): string[] {
  const inWren = findWrenModules(linking.root);
  if (inWren.size === 0) return [];
  const inScript = findModules(linking.root);
  const named = [INIT, ...classUses(linking).map(({ module }) => module)];
  return [...new Set(named)].filter((module) => inWren.has(module) && !inScript.has(module)).sort();
}

/** The file of each module, by its name. */
function findModules(root: string): Map<string, string> {
  const paths = listFiles(join(root, FOLDER));
  const found = new Map<string, string>();
  for (const extension of EXTENSIONS.toReversed()) {
    for (const path of paths) {
      if (path.endsWith(extension)) found.set(path.slice(0, -extension.length), `${FOLDER}/${path}`);
    }
  }
  return found;
}
