import { dirname, join } from "node:path";
import type { Position } from "../diagnostics.ts";
import { positionAt, readText, type TextFile } from "../text.ts";
import { findPath, type Reference, statOf } from "./files.ts";
import type { Loading } from "../data/loading.ts";

/** A TypeScript or JavaScript file of a narrat game. It is read for its lists, and never run. */
export interface Module extends TextFile {
  /** The text with comments and imports blanked out, so that offsets still hold. */
  code: string;
  /** The game's own files, by the name that each is imported as. */
  imports: Map<string, Reference>;
}

export const IDENTIFIER = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const IMPORT = /\bimport\s([^"'`;()]{1,2000}?)\bfrom\s*(["'])(.*?)\2/dg;
const MODULE_ENDINGS = ["", ".ts", ".js", "/index.ts", "/index.js"];

/** The module that an import of `path` would load, if there is one. */
export function readModule(from: string, path: string, loading: Loading): Module | undefined {
  const stem = path.replace(/\.[jt]s$/, "");
  const file = MODULE_ENDINGS.map((ending) => findPath(from, stem + ending))
    .find((found) => found && /\.[jt]s$/i.test(found) && statOf(found)?.isFile());
  if (!file) return undefined;
  try {
    return parseModule(readText(file, loading.report), loading.root);
  } catch (error) {
    loading.report.caught(error);
    return undefined;
  }
}

/** The module behind a property, as in `{ scripts }` or `{ scripts: all }`. */
export function moduleOfProperty(module: Module, key: string, loading: Loading): Module | undefined {
  const reference = module.imports.get(findProperty(module, key)?.name ?? "");
  return reference && readModule(reference.from, reference.path, loading);
}

/** A property of an object literal, with the name that its value starts with, if any. */
export function findProperty(module: Module, key: string): { name?: string; at: Position } | undefined {
  const pattern = String.raw`([{,]\s*)["']?${key}["']?\s*(?:(:)\s*(${IDENTIFIER})?|[,}])`;
  const match = new RegExp(pattern, "u").exec(module.code);
  if (!match) return undefined;
  return { name: match[2] ? match[3] : key, at: positionAt(module, match.index + match[1].length) };
}

/** The text that a property or constant is set to, as in `configPath: "data/config.yaml"`. */
export function findOption(module: Module, key: string): { text: string; at: Position } | undefined {
  const name = (findProperty(module, key)?.name ?? key).replaceAll("$", "\\$");
  const match = new RegExp(`(?<![\\w$])${name}["']?\\s*[:=]\\s*(["'\`])([^$\\n]*?)\\1`, "d").exec(module.code);
  if (!match?.indices?.[1]) return undefined;
  return { text: unescapePath(match[2]), at: positionAt(module, match.indices[1][0]) };
}

function parseModule(source: TextFile, root: string): Module {
  const uncommented = source.text.replace(STRING_OR_COMMENT, (token) => token.startsWith("/") ? blank(token) : token);
  const imports = new Map<string, Reference>();
  for (const match of uncommented.matchAll(IMPORT)) {
    const path = unescapePath(match[3]).replace(/\?.*/, "");
    const at = positionAt(source, match.indices?.[2]?.[0] ?? match.index);
    const reference = path.startsWith(".")
      ? { from: dirname(source.file), path, at }
      : /^(@|\/src)\//.test(path) && { from: join(root, "src"), path: path.replace(/^(@|\/src)\//, ""), at };
    if (!reference) continue;
    for (const binding of match[1].split(/[{},]/)) {
      const name = binding.trim().split(/\s+/).at(-1);
      if (name) imports.set(name, reference);
    }
  }
  return { ...source, code: uncommented.replace(IMPORT, blank), imports };
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

function unescapePath(literal: string): string {
  return literal.replace(/\\(['"])/g, "$1").replace(/\\+/g, "/");
}
