/** Finds the modules that a map's `Module::Class` names, and checks that they export those classes. */
import { existsSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { type Position, Report, startOf } from "../content/diagnostics.ts";
import { didYouMean } from "../content/suggest.ts";
import { positionAt, readText } from "../content/text.ts";
import type { ClassModules } from "../engine/world/classes/part.ts";
import type { LoadModule } from "../engine/world/part.ts";
import { isExternal, normalisePath } from "../format/asset_paths.ts";
import type { Linker, Linking } from "./linking.ts";
import { bakedMaps, placedObjects } from "./placed_objects.ts";
import { findWrenModules, INIT } from "./wren/find_modules.ts";

const FOLDER = "objects";

/** The languages of a module. Of two files with one name, the earlier here wins. */
const EXTENSIONS = [".ts", ".js"];

export interface Use {
  isLevel: boolean;
  /** `Module::Class`. */
  name: string;
  /** Such as `Object 3 of the map "cave"`. */
  owner: string;
  at: Position;
}

export const linkClasses: Linker = (linking) => {
  const { root, report, wren } = linking;
  const uses = usesOf(linking);
  if (uses.length === 0) return;
  const available = findModules(root);
  const modules: ClassModules = {};
  const add = (module: string): void => {
    const file = available.get(module);
    if (!file || Object.hasOwn(modules, module)) return;
    linking.modules.add(modules[module] = file);
    // What a module imports may hold the classes of its fields, and of the entities that it adds.
    for (const [, path] of sourceOf(root, file).matchAll(/\b(?:from|import|require)[\s(]*["'](\.[^"']*)["']/g)) {
      add(posix.join(module, "..", path).replace(/\.[jt]s$/, ""));
    }
  };
  for (const { name, owner, at } of uses) {
    const [module] = name.split("::");
    add(module);
    if (available.has(module) || wren?.names.has(module)) continue;
    const files = `${FOLDER}/${module}.ts, .js or .wren`;
    const hint = didYouMean(module, [...available.keys(), ...findWrenModules(root).keys()]);
    report.error(at, "unknown-class", `${owner} has the class "${name}", but there is no ${files}.${hint}`);
  }
  linking.parts.set("classes/part.ts", { ...wren?.files, ...modules });
  return (load) => checkExports(linking, uses, modules, load);
};

/** The names of the Wren modules that the game starts from. */
export function neededWrenModules(linking: Linking): string[] {
  const inWren = findWrenModules(linking.root);
  if (inWren.size === 0) return [];
  const inScript = findModules(linking.root);
  const named = [INIT, ...usesOf(linking).map(({ name }) => name.split("::")[0])];
  return [...new Set(named)].filter((module) => inWren.has(module) && !inScript.has(module)).sort();
}

export function usesOf(linking: Linking): Use[] {
  const levels = [...bakedMaps(linking)].map(([mapName, map]) => ({
    isLevel: true,
    name: map.class ?? "",
    owner: `The map "${mapName}"`,
    at: linking.maps.places.get(mapName)?.at ?? startOf(join(linking.root, "maps", mapName)),
  }));
  const objects = [...placedObjects(linking)].map(({ object, at: { user, ...at } }) => ({
    isLevel: false,
    name: object.class ?? "",
    owner: user[0].toUpperCase() + user.slice(1),
    at,
  }));
  return [...levels, ...objects].filter(({ name }) => name.includes("::"));
}

/** The file of each module, by its name. */
function findModules(root: string): Map<string, string> {
  const folder = join(root, FOLDER);
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  const found = new Map<string, string>();
  for (const extension of EXTENSIONS.toReversed()) {
    for (const path of paths.map((path) => path.replaceAll("\\", "/")).sort()) {
      if (path.endsWith(extension)) found.set(path.slice(0, -extension.length), `${FOLDER}/${path}`);
    }
  }
  return found;
}

/** A file that cannot be read is reported when it is bundled. */
function sourceOf(root: string, file: string): string {
  try {
    return readText(join(root, file), new Report()).text;
  } catch {
    return "";
  }
}

function checkExports({ root, maps, report }: Linking, uses: Use[], modules: ClassModules, load: LoadModule): void {
  const exported = new Map<string, string[]>();
  for (const [module, file] of Object.entries(modules)) {
    const at = startOf(join(root, file));
    try {
      const classes = Object.entries(load(file)).filter(([, value]) => typeof value === "function" && value.prototype);
      exported.set(module, classes.map(([name]) => name));
    } catch (error) {
      report.error(at, "bad-module", `The module fails as it loads: ${error instanceof Error ? error.message : error}`);
      continue;
    }
    const source = sourceOf(root, file);
    const atIndex = (index: number): Position => positionAt({ file: at.file, text: source }, index);
    for (const { 2: path, index } of source.matchAll(/\bnew Sprite\(\s*(["'])(.*?)\1\s*[,)]/g)) {
      if (isExternal(path) || maps.images.has(path) || existsSync(join(root, "public", normalisePath(path)))) continue;
      report.warn(atIndex(index), "missing-file", `The sprite's image "${path}" is not in public/.`);
    }
    for (const { 1: name, index } of source.matchAll(/^class (\w+)/gm)) {
      // A base class is saved under the name of the class that extends it.
      if (!source.includes(`new ${name}(`) && !source.includes(`add_entity(${name}`)) continue;
      if (exported.get(module)!.some((known) => known === name || known === "default")) continue;
      report.warn(atIndex(index), "unexported-class", `Export the class "${name}", or a save cannot restore it.`);
    }
  }
  for (const { name, owner, at } of uses) {
    const [module] = name.split("::");
    const [wanted, classes] = [name.slice(module.length + 2), exported.get(module)];
    if (!classes || classes.includes(wanted)) continue;
    const problem = `${modules[module]} exports no class "${wanted}".${didYouMean(wanted, classes)}`;
    report.error(at, "unknown-class", `${owner} has the class "${name}", but ${problem}`);
  }
}
