import { basename, dirname, extname } from "node:path";
import { quote } from "../config/describe.ts";
import { isMapping, type Mapping, own } from "../data/origins.ts";
import { DATA_FILE, readWithPlaces } from "../data/read.ts";
import { type Position, startOf } from "../diagnostics.ts";
import type { GameSource } from "../game_source.ts";
import { SECTIONS } from "../schema/mod.ts";
import { didYouMean } from "../suggest.ts";
import { filesDirectlyIn, findPath, folderAt, type Reference, resolveReference } from "./files.ts";
import type { Loading } from "../data/loading.ts";
import { findOption, findProperty, type Module, moduleOfProperty, readModule } from "./modules.ts";

/** What a file of its own can hold. */
const PARTS: readonly string[] = [...SECTIONS, "scripts"];
const MAIN_FILE = /^config\.(ya?ml|json)$/i;

/** The config as written, by section, with narrat's old list of `scripts` as one more. */
export function findConfig(layout: GameSource["layout"], entry: Module | undefined, loading: Loading): Mapping {
  const { root, origins } = loading;
  const sections: Mapping = {};
  const usualPath = layout === "narrat" ? "src/config" : "config";
  let mainFile = optionFile(entry, "configPath", loading);
  if (!mainFile) {
    const index = (entry && moduleOfProperty(entry, "config", loading)) ?? readModule(root, usualPath, loading);
    const isListed = index !== undefined && readListed(index, sections, loading);
    if (!isListed) mainFile = readFolder(folderAt(root, usualPath), sections, loading);
    if (layout === "narrat" && Object.keys(sections).length === 0) mainFile ??= oldMainFile(loading.publicDir);
  }
  if (mainFile) readPart(sections, "common", mainFile, loading);
  splitCommon(sections, loading);
  for (const key of ["baseAssetsPath", "baseDataPath"]) {
    const option = entry && findOption(entry, key);
    if (option) {
      origins.set(origins.mapping(sections, "common"), key, option.text, { key: option.at, value: option.at });
    }
  }
  readNamedParts(sections, loading);
  if (mainFile && sections.characters === undefined) {
    const file = optionFile(entry, "charactersPath", loading) ??
      filesDirectlyIn(dirname(mainFile), /^characters\.(ya?ml|json)$/i)[0];
    if (file) readPart(sections, "characters", file, loading);
  }
  return sections;
}

/** The one config file of narrat's old layouts. */
export function oldMainFile(publicDir: string): string | undefined {
  return filesDirectlyIn(folderAt(publicDir, "data"), MAIN_FILE).at(-1);
}

/** A file that config names: under the public folder, after `baseDataPath`. */
export function dataReference(path: string, at: Position, sections: Mapping, { publicDir }: Loading): Reference {
  const base = own(sections.common, "baseDataPath");
  const prefixed = typeof base === "string" ? base + path : path;
  // The prefix may be where the game was once hosted, and no folder.
  return { from: publicDir, path: findPath(publicDir, prefixed) || !findPath(publicDir, path) ? prefixed : path, at };
}

function optionFile(entry: Module | undefined, key: string, loading: Loading): string | undefined {
  const option = entry && findOption(entry, key);
  return option && resolveReference({ from: loading.publicDir, path: option.text, at: option.at }, loading.report);
}

function readPart(sections: Mapping, part: string, file: string, loading: Loading): void {
  loading.configFiles.add(file);
  loading.origins.set(sections, part, readWithPlaces(file, loading), { key: startOf(file), value: startOf(file) });
}

/** Reads the files that a config module gathers. False if it names none in a way that can be followed. */
function readListed(index: Module, sections: Mapping, loading: Loading): boolean {
  const parts = PARTS.flatMap((part) => {
    const property = findProperty(index, part);
    return property ? [{ part, at: property.at, reference: index.imports.get(property.name ?? "") }] : [];
  });
  if (!parts.some(({ reference }) => reference && DATA_FILE.test(reference.path))) return false;
  for (const { part, at, reference } of parts) {
    const imported = reference ?? [...index.imports.values()].find(({ path }) => partNamedBy(path) === part);
    const isData = imported !== undefined && DATA_FILE.test(imported.path);
    const file = isData && resolveReference(imported, loading.report);
    if (file) readPart(sections, part, file, loading);
    if (reference && isData) continue;
    const message = `The code that makes the section "${part}" is not run. Write all of it in ${part}.yaml.`;
    loading.report.warn(at, "config-in-code", message);
  }
  return true;
}

function partNamedBy(path: string): string | undefined {
  const name = basename(path, extname(path)).replace(/[-_ ]/g, "").toLowerCase();
  return PARTS.find((part) => part.toLowerCase() === name);
}

/** Reads each `SECTION.yaml`. Gives the folder's `config.yaml`, if that stands in for `common.yaml`. */
function readFolder(folder: string, sections: Mapping, loading: Loading): string | undefined {
  const files = new Map<string, string>();
  for (const file of filesDirectlyIn(folder, /\.(ya?ml|json)(\.txt)?$/i)) {
    const name = basename(file);
    const part = MAIN_FILE.test(name) ? "common" : partNamedBy(name);
    const earlier = files.get(part ?? "");
    if (!part) {
      const hint = didYouMean(name.replace(/\..*/, ""), PARTS).replace('"?', '.yaml"?') ||
        ` The sections are ${SECTIONS.join(", ")}, each in SECTION.yaml.`;
      loading.report.warn(
        startOf(file),
        "unknown-config-file",
        `"${name}" is no config section, and is not read.${hint}`,
      );
    } else if (earlier) {
      const message = `"${name}" is not read, because "${basename(earlier)}" holds the section "${part}" too.`;
      loading.report.error(startOf(file), "duplicate-config-file", message);
    } else {
      files.set(part, file);
      if (!MAIN_FILE.test(name)) readPart(sections, part, file, loading);
    }
  }
  return [...files.values()].find((file) => MAIN_FILE.test(basename(file)));
}

/** In a single config file, the other sections lie among the keys of `common`. */
function splitCommon(sections: Mapping, { origins, report }: Loading): void {
  const { common } = sections;
  if (!isMapping(common)) return;
  for (const part of PARTS) {
    const place = origins.placeOf(common, part);
    if (!place || part === "common") continue;
    if (sections[part] !== undefined && typeof common[part] !== "string") {
      report.warn(place.key, "duplicate-key", `The section "${part}" has a file of its own, so this one is not read.`);
    }
    origins.move(common, part, sections);
  }
  const inner = common.common;
  if (!isMapping(inner)) return;
  delete common.common;
  for (const key of Object.keys(inner)) origins.copy(inner, key, common);
}

function readNamedParts(sections: Mapping, loading: Loading): void {
  for (const [part, path] of Object.entries(sections)) {
    const at = loading.origins.locate(sections, [part]);
    if (typeof path !== "string" || !at) continue;
    delete sections[part];
    if (!DATA_FILE.test(path)) {
      const hint = /^\w+:\S/.test(path) ? " Put a space after the colon." : "";
      const message = `${part} must hold its keys or name a YAML or JSON file, but is ${quote(path)}.${hint}`;
      loading.report.error(at, "invalid-config", message);
      continue;
    }
    const file = resolveReference(dataReference(path, at, sections, loading), loading.report);
    if (file) readPart(sections, part, file, loading);
  }
}
