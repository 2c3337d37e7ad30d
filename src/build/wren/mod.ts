/** Compiles Wren to JavaScript, for the runtime in src/engine/wren/. */
import { type Position, type Report, startOf } from "../source/diagnostics.ts";
import { Suggestions } from "../source/suggest.ts";
import { readText, type TextFile } from "../source/text.ts";
import { Cursor, MAX_FAULTS } from "./cursor.ts";
import { Emitter, quote } from "./emit.ts";
import { findModuleFile, moduleName, suggestModule } from "./find_module.ts";
import { type Token, tokenize } from "./lexer.ts";
import { Names, unknownCode } from "./names.ts";
import { definition, lines } from "./grammar/statements.ts";
import type { Outline, Unit } from "./unit.ts";

export const MAX_MODULE_BYTES = 2 * 1024 * 1024;

export interface WrenOptions {
  report: Report;
  /** The folder that the names of modules start at. */
  root: string;
  /** Names that need no import. */
  implicit?: readonly string[];
  /** The file that an import means. */
  resolve?(name: string, from: string): string | undefined;
}

export interface WrenModule extends Outline {
  file: string;
  /** Its path from the root, without `.wren`. */
  name: string;
  /** A JavaScript expression for its `ModuleBody`. */
  code: string;
  variables: Map<string, Position>;
  implicitUsed: Set<string>;
  /** False if a syntax error hid some of it. */
  whole: boolean;
}

/** Compiles these files, and all that they import. */
export function compileWren(files: readonly string[], options: WrenOptions): WrenModule[] {
  const { report, root, resolve = (name, from) => findModuleFile(name, from, root) } = options;
  const suggestions = new Suggestions();
  const wanted = new Map(files.map((file) => [file, startOf(file)]));
  const modules: WrenModule[] = [];

  function findModule(path: Token, cursor: Cursor): string | undefined {
    if (path.text === "random") return "";
    if (path.text === "meta") {
      cursor.error(path, "unsupported", 'The module "meta" is not supported: a game carries no compiler.');
      return;
    }
    const file = resolve(path.text, path.file);
    if (!file) {
      const advice = suggestModule(path.text, path.file, root, suggestions);
      cursor.error(path, "unknown-module", `There is no module ${JSON.stringify(path.text)}.${advice}`);
      return;
    }
    if (!wanted.has(file)) wanted.set(file, path);
    return moduleName(root, file);
  }

  for (const [file, namedAt] of wanted) {
    try {
      const source = readText(file, report, { namedAt, maxBytes: MAX_MODULE_BYTES });
      modules.push(compileModule(source, options, findModule, suggestions));
    } catch (error) {
      report.caught(error);
    }
  }
  checkImports(modules, report, suggestions);
  return modules;
}

/** The JavaScript of the object that a `Program` takes. It has no free variables. */
export function bodiesOf(modules: readonly WrenModule[]): string {
  return `{${modules.map(({ name, code }) => `[${quote(name)}]:${code}`).join(",\n")}}`;
}

function compileModule(
  source: TextFile,
  { report, root, implicit = [] }: WrenOptions,
  findModule: (path: Token, cursor: Cursor) => string | undefined,
  suggestions: Suggestions,
): WrenModule {
  const { file } = source;
  const name = moduleName(root, file);
  const cursor = new Cursor(tokenize(source, report, MAX_FAULTS), report);
  const [names, emit] = [new Names(cursor, implicit), new Emitter()];
  const outline: Outline = { classes: new Map(), imports: [], calls: [] };
  const unit: Unit = {
    name,
    cursor,
    names,
    emit,
    outline,
    context: {},
    findModule: (path) => findModule(path, cursor),
  };
  const body = lines(unit, "<end>", () => definition(unit));
  names.check(suggestions);
  const { variables, implicitUsed } = names;
  const code = emit.module(file.endsWith(".wren") ? `${name}.wren` : name, variables.keys(), body);
  return { file, name, code, variables, implicitUsed, whole: !cursor.skipped, ...outline };
}

function checkImports(modules: WrenModule[], report: Report, suggestions: Suggestions): void {
  const offered = new Map<string, ReadonlyMap<string, unknown>>([["", new Map([["Random", null]])]]);
  for (const { name, variables, whole } of modules) if (whole) offered.set(name, variables);
  for (const { module, name, at } of modules.flatMap(({ imports }) => imports)) {
    const variables = offered.get(module);
    if (!variables || variables.has(name)) continue;
    const advice = suggestions.for(name, variables.keys());
    report.error(at, unknownCode(name), `The module "${module || "random"}" does not define "${name}".${advice}`);
  }
}
